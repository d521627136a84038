package org.redraw.engine.rank;

import java.util.function.DoublePredicate;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Reads one item's published figures; a cell that does not fit leaves the item undefined. */
record PublishedRow(Table table, int row) {
    double number(String name, DoublePredicate valid, String explanation) {
        Column column = table.column(name);
        if (column.isMissing(row)) {
            throw new UndefinedException("Column '" + name + "' has a missing value for this item.");
        }
        CompleteRows.require(
                table, column, new int[] {row}, value -> Double.isFinite(value) && valid.test(value), explanation);
        return column.number(row);
    }

    int count(String name, int least, int most) {
        return (int) number(
                name,
                value -> value == Math.rint(value) && value >= least && value <= most,
                "It has to be a whole number from " + least + " to " + most + ".");
    }
}
