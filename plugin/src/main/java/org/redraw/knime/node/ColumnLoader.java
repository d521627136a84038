package org.redraw.knime.node;

import java.time.Duration;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.time.duration.DurationValue;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.TextColumn;

/**
 * Fills one of the engine's columns with KNIME's cells.
 *
 * @param store takes a cell and its row
 */
record ColumnLoader(ObjIntConsumer<DataCell> store, Supplier<Column> finish) {
    /** The operator gives the string to keep for a text, which may be an equal one. */
    static ColumnLoader of(ColumnSpec column, int rowCount, UnaryOperator<String> keep) {
        return switch (column.type()) {
            case NUMBER -> numbers(column.name(), new double[rowCount]);
            case INTEGER -> integers(column.name(), new long[rowCount]);
            case TEXT -> texts(column.name(), new String[rowCount], keep);
        };
    }

    private static ColumnLoader numbers(String name, double[] values) {
        return new ColumnLoader(
                (cell, row) -> values[row] = cell.isMissing() ? Double.NaN : number(cell),
                () -> new NumberColumn(name, values));
    }

    private static double number(DataCell cell) {
        if (cell instanceof DoubleValue number) {
            return number.getDoubleValue();
        }
        // Not by way of nanoseconds, which overflow at 292 years.
        Duration duration = ((DurationValue) cell).getDuration();
        Duration length = duration.abs();
        double seconds = length.toSeconds() + length.toNanosPart() / 1e9;
        return duration.isNegative() ? -seconds : seconds;
    }

    private static ColumnLoader integers(String name, long[] values) {
        BitSet missing = new BitSet();
        return new ColumnLoader(
                (cell, row) -> {
                    if (cell.isMissing()) {
                        missing.set(row);
                    } else {
                        values[row] = ((LongValue) cell).getLongValue();
                    }
                },
                () -> new IntegerColumn(name, values, missing));
    }

    private static ColumnLoader texts(String name, @Nullable String[] values, UnaryOperator<String> keep) {
        return new ColumnLoader(
                (cell, row) -> {
                    if (!cell.isMissing()) {
                        values[row] = cell instanceof BooleanValue flag
                                ? String.valueOf(flag.getBooleanValue())
                                : keep.apply(((StringValue) cell).getStringValue());
                    }
                },
                () -> new TextColumn(name, values));
    }
}
