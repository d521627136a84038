package org.redraw.knime.node;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.redraw.engine.InputException;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.table.TextColumn;
import org.redraw.knime.dialog.ColumnTypes;

/** Turns KNIME's tables into the engine's. */
final class InputTables {
    private static final long MOST_ROWS = Integer.MAX_VALUE - 8;

    private InputTables() {}

    /** A column that cannot be read appears as text, so that {@link #requireReadable} can say what is wrong with it. */
    static TableSpec spec(DataTableSpec spec) {
        return new TableSpec(spec.stream()
                .map(column -> new ColumnSpec(column.getName(), typeOf(column)))
                .toList());
    }

    static void requireReadable(DataTableSpec spec, List<String> names) {
        for (String name : names) {
            if (!ColumnTypes.isReadable(spec.getColumnSpec(spec.findColumnIndex(name)))) {
                throw new InputException(
                        "Column '" + name + "' holds neither numbers nor text. Convert it, or choose another column.");
            }
        }
    }

    /** Loads the named columns and the row IDs. */
    static Table read(BufferedDataTable table, List<String> names, Stage stage)
            throws CanceledExecutionException, InvalidSettingsException {
        if (table.size() > MOST_ROWS) {
            throw new InvalidSettingsException("The table has " + table.size() + " rows, and at most " + MOST_ROWS
                    + " fit in memory. Sample or split it.");
        }
        int rowCount = (int) table.size();
        DataTableSpec spec = table.getDataTableSpec();
        int[] sources = names.stream()
                .distinct()
                .mapToInt(spec::findColumnIndex)
                .sorted()
                .toArray();
        List<Loader> loaders = Arrays.stream(sources)
                .mapToObj(source -> loader(spec.getColumnSpec(source), rowCount))
                .toList();
        String[] rowIds = new String[rowCount];
        try (CloseableRowIterator rows = table.iterator()) {
            for (int row = 0; row < rowCount; row++) {
                stage.reached(row, rowCount);
                DataRow cells = rows.next();
                rowIds[row] = cells.getKey().getString();
                for (int column = 0; column < sources.length; column++) {
                    loaders.get(column).store().accept(row, cells.getCell(sources[column]));
                }
            }
        }
        return new Table(loaders.stream().map(loader -> loader.finish().get()).toList(), row -> rowIds[row]);
    }

    private static ColumnType typeOf(DataColumnSpec column) {
        return ColumnTypes.of(column).orElse(ColumnType.TEXT);
    }

    private static Loader loader(DataColumnSpec column, int rowCount) {
        return switch (typeOf(column)) {
            case NUMBER -> numbers(column.getName(), new double[rowCount]);
            case INTEGER -> integers(column.getName(), new long[rowCount]);
            case TEXT -> texts(column.getName(), new String[rowCount]);
        };
    }

    private static Loader numbers(String name, double[] values) {
        return new Loader(
                (row, cell) -> values[row] = cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue(),
                () -> new NumberColumn(name, values));
    }

    private static Loader integers(String name, long[] values) {
        BitSet missing = new BitSet();
        return new Loader(
                (row, cell) -> {
                    if (cell.isMissing()) {
                        missing.set(row);
                    } else {
                        values[row] = ((LongValue) cell).getLongValue();
                    }
                },
                () -> new IntegerColumn(name, values, missing));
    }

    private static Loader texts(String name, @Nullable String[] values) {
        return new Loader(
                (row, cell) -> {
                    if (!cell.isMissing()) {
                        values[row] = cell instanceof BooleanValue flag
                                ? String.valueOf(flag.getBooleanValue())
                                : ((StringValue) cell).getStringValue();
                    }
                },
                () -> new TextColumn(name, values));
    }

    private interface CellStore {
        void accept(int row, DataCell cell);
    }

    private record Loader(CellStore store, Supplier<Column> finish) {}
}
