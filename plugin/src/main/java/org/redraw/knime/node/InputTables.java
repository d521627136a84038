package org.redraw.knime.node;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.option.Settings;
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
public final class InputTables {
    private static final long MOST_ROWS = Integer.MAX_VALUE - 8;

    private InputTables() {}

    /** A column that cannot be read appears as text, so that {@link #requireReadable} can say what is wrong with it. */
    public static TableSpec spec(DataTableSpec spec) {
        return new TableSpec(spec.stream()
                .map(column -> new ColumnSpec(column.getName(), typeOf(column)))
                .toList());
    }

    public static void requireReadable(DataTableSpec spec, List<String> names) {
        for (String name : names) {
            if (!ColumnTypes.isReadable(spec.getColumnSpec(spec.findColumnIndex(name)))) {
                throw new InputException(
                        "Column '" + name + "' holds neither numbers nor text. Convert it, or choose another column.");
            }
        }
    }

    /** Loads the named columns and the row IDs. */
    public static Table read(BufferedDataTable table, List<String> names, Stage stage)
            throws CanceledExecutionException {
        String[] rowIds = new String[rowCount(table)];
        List<Column> columns = load(
                table,
                names,
                UnaryOperator.identity(),
                (row, cells) -> rowIds[row] = cells.getKey().getString(),
                stage);
        return new Table(columns, rowIds.length, row -> rowIds[row]);
    }

    /** Loads columns of labels in little memory: equal texts are shared, and an ID is looked up when a message needs it. */
    public static Table readKeys(BufferedDataTable table, List<String> names, Stage stage)
            throws CanceledExecutionException {
        Map<String, String> labels = new HashMap<>();
        List<Column> columns = names.isEmpty()
                ? List.of()
                : load(table, names, text -> labels.computeIfAbsent(text, first -> first), (row, cells) -> {}, stage);
        return new Table(columns, rowCount(table), row -> {
            try (CloseableRowIterator rows = table.iterator()) {
                for (int skipped = 0; skipped < row; skipped++) {
                    rows.next();
                }
                return rows.next().getKey().getString();
            }
        });
    }

    /** Plans an analysis for a table whose columns it can read. */
    public static Plan plan(Analysis analysis, DataTableSpec input, Settings settings) {
        Plan plan = analysis.plan(spec(input), settings);
        requireReadable(input, plan.inputColumns());
        return plan;
    }

    private static int rowCount(BufferedDataTable table) {
        if (table.size() > MOST_ROWS) {
            throw new InputException("The table has " + table.size() + " rows, and at most " + MOST_ROWS
                    + " fit in memory. Sample or split it.");
        }
        return (int) table.size();
    }

    private static List<Column> load(
            BufferedDataTable table,
            List<String> names,
            UnaryOperator<String> keep,
            BiConsumer<Integer, DataRow> visitor,
            Stage stage)
            throws CanceledExecutionException {
        int rowCount = rowCount(table);
        DataTableSpec spec = table.getDataTableSpec();
        int[] sources = names.stream()
                .distinct()
                .mapToInt(spec::findColumnIndex)
                .sorted()
                .toArray();
        List<Loader> loaders = Arrays.stream(sources)
                .mapToObj(source -> loader(spec.getColumnSpec(source), rowCount, keep))
                .toList();
        try (CloseableRowIterator rows = table.iterator()) {
            for (int row = 0; row < rowCount; row++) {
                stage.reached(row, rowCount);
                DataRow cells = rows.next();
                visitor.accept(row, cells);
                for (int column = 0; column < sources.length; column++) {
                    loaders.get(column).store().accept(row, cells.getCell(sources[column]));
                }
            }
        }
        return loaders.stream().map(loader -> loader.finish().get()).toList();
    }

    private static ColumnType typeOf(DataColumnSpec column) {
        return ColumnTypes.of(column).orElse(ColumnType.TEXT);
    }

    private static Loader loader(DataColumnSpec column, int rowCount, UnaryOperator<String> keep) {
        return switch (typeOf(column)) {
            case NUMBER -> numbers(column.getName(), new double[rowCount]);
            case INTEGER -> integers(column.getName(), new long[rowCount]);
            case TEXT -> texts(column.getName(), new String[rowCount], keep);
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

    private static Loader texts(String name, @Nullable String[] values, UnaryOperator<String> keep) {
        return new Loader(
                (row, cell) -> {
                    if (!cell.isMissing()) {
                        values[row] = cell instanceof BooleanValue flag
                                ? String.valueOf(flag.getBooleanValue())
                                : keep.apply(((StringValue) cell).getStringValue());
                    }
                },
                () -> new TextColumn(name, values));
    }

    private interface CellStore {
        void accept(int row, DataCell cell);
    }

    private record Loader(CellStore store, Supplier<Column> finish) {}
}
