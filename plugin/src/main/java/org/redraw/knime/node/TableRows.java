package org.redraw.knime.node;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.redraw.engine.RowSource;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;

/** Hands some columns of a KNIME table to the engine, all at once or a batch at a time. */
public final class TableRows implements RowSource, AutoCloseable {
    /** A short string of its own, and the reference to it. */
    private static final int STRING_BYTES = 64;

    /** What drawing resamples holds for each row: its number, count and copy, in several arrays. */
    private static final int DRAWING_BYTES = 64;

    private final BufferedDataTable table;
    private final Stage stage;
    private final Detail detail;
    private final int[] sources;
    private final CloseableRowIterator rows;

    enum Detail {
        WITH_IDS,
        /** For drawing rows. Equal texts are shared, and an ID is looked up when a message needs it. */
        KEYS
    }

    /** The stage shows the progress of loading all rows at once. */
    TableRows(BufferedDataTable table, List<String> names, Stage stage, Detail detail) {
        this.table = table;
        this.stage = stage;
        this.detail = detail;
        this.sources = names.stream()
                .distinct()
                .mapToInt(table.getDataTableSpec()::findColumnIndex)
                .sorted()
                .toArray();
        this.rows = table.iterator();
    }

    @Override
    public long rowCount() {
        return table.size();
    }

    @Override
    public double bytesPerRow() {
        double cells = (double) Double.BYTES * sources.length;
        if (detail == Detail.KEYS) {
            return cells + DRAWING_BYTES;
        }
        long texts = columns()
                .filter(column -> InputTables.typeOf(column) == ColumnType.TEXT)
                .count();
        return cells + STRING_BYTES * (texts + 1.0);
    }

    private Stream<DataColumnSpec> columns() {
        return Arrays.stream(sources).mapToObj(table.getDataTableSpec()::getColumnSpec);
    }

    @Override
    public Table next(int count) {
        Map<String, String> labels = new HashMap<>();
        UnaryOperator<String> keep =
                detail == Detail.KEYS ? text -> labels.computeIfAbsent(text, first -> first) : UnaryOperator.identity();
        List<Loader> loaders =
                columns().map(column -> loader(column, count, keep)).toList();
        String[] ids = new String[detail == Detail.KEYS ? 0 : count];
        int needed = detail == Detail.KEYS && sources.length == 0 ? 0 : count;
        for (int row = 0; row < needed; row++) {
            if (count == table.size()) {
                reached(row, count);
            }
            DataRow cells = rows.next();
            if (detail == Detail.WITH_IDS) {
                ids[row] = cells.getKey().getString();
            }
            for (int column = 0; column < sources.length; column++) {
                loaders.get(column).store().accept(row, cells.getCell(sources[column]));
            }
        }
        return new Table(
                loaders.stream().map(loader -> loader.finish().get()).toList(),
                count,
                detail == Detail.KEYS ? this::lookUpId : row -> ids[row]);
    }

    private void reached(int row, int count) {
        try {
            stage.reached(row, count);
        } catch (CanceledExecutionException cancelled) {
            throw (CancellationException) new CancellationException("Reading was cancelled.").initCause(cancelled);
        }
    }

    private String lookUpId(int row) {
        try (CloseableRowIterator again = table.iterator()) {
            for (int skipped = 0; skipped < row; skipped++) {
                again.next();
            }
            return again.next().getKey().getString();
        }
    }

    @Override
    public void close() {
        rows.close();
    }

    private static Loader loader(DataColumnSpec column, int rowCount, UnaryOperator<String> keep) {
        return switch (InputTables.typeOf(column)) {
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
