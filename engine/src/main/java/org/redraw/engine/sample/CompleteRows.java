package org.redraw.engine.sample;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Picks the rows that an analysis can use. */
public final class CompleteRows {
    /** Leaves room for the sum of a billion values. */
    private static final double LARGEST = 1e295;
    /** Leaves room for sums of squares, and their inverses. */
    private static final double LARGEST_TO_SQUARE = 1e140;

    private CompleteRows() {}

    /** Leaves out the rows with a missing value in any of the columns, and counts them in the notes. */
    public static int[] of(int[] rows, List<Column> columns, Notes notes) {
        int[] complete = rows.clone();
        int size = complete.length;
        for (Column column : columns) {
            int kept = 0;
            for (int place = 0; place < size; place++) {
                if (!column.isMissing(complete[place])) {
                    complete[kept++] = complete[place];
                }
            }
            size = kept;
        }
        count(size, rows.length, notes);
        return size == complete.length ? complete : Arrays.copyOf(complete, size);
    }

    /** Notes how many of the rows were left out, and throws {@link UndefinedException} if all were. */
    public static void count(long complete, long rows, Notes notes) {
        if (complete < rows) {
            notes.remark("Left out " + Notes.count(rows - complete, "row") + " of " + rows + " with a missing value.");
        }
        if (complete == 0) {
            throw new UndefinedException("No complete row is left.");
        }
    }

    /** A column's numbers in these rows, which have to be finite, and small enough to add up. */
    public static double[] numbers(Table table, Column column, int[] rows) {
        double[] numbers = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            numbers[i] = column.number(rows[i]);
            if (!isSummable(numbers[i])) {
                require(table, column, rows, Double::isFinite, "Remove the row, or make the value missing.");
                require(
                        table,
                        column,
                        rows,
                        CompleteRows::isSummable,
                        "That is too large to compute with. Divide the column by a constant.");
            }
        }
        return numbers;
    }

    public static boolean isSummable(double value) {
        return Math.abs(value) <= LARGEST;
    }

    /** For methods that square values as they are, and would return a wrong number where squares overflow or vanish. */
    public static void requireSquarable(String column, double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        if (largest > LARGEST_TO_SQUARE || (largest > 0 && largest < 1 / LARGEST_TO_SQUARE)) {
            throw new UndefinedException("The values of '" + column + "' are too " + (largest > 1 ? "large" : "small")
                    + " to square. Rescale the column.");
        }
    }

    public static void require(Table table, Column column, int[] rows, DoublePredicate valid, String explanation) {
        for (int row : rows) {
            if (!valid.test(column.number(row))) {
                throw new UndefinedException("Column '" + column.name() + "' is " + column.text(row) + " in row '"
                        + table.rowId(row) + "'. " + explanation);
            }
        }
    }
}
