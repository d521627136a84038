package org.redraw.knime.node;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.redraw.engine.RowSource;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.Table;

/** Hands some columns of a KNIME table to the engine, all at once or a batch at a time. */
public final class TableRows implements RowSource, AutoCloseable {
    /** A short string of its own, and the reference to it. */
    private static final int STRING_BYTES = 64;

    /** What drawing resamples holds for each row: its number, count and copy, in several arrays. */
    private static final int DRAWING_BYTES = 64;

    private final BufferedDataTable table;
    private final Stage stage;
    private final Detail detail;
    private final Reading reading;
    private final Consumer<DataRow> keyCollector;
    private final int[] sources;
    private final CloseableRowIterator rows;

    enum Detail {
        WITH_IDS,
        /** For drawing rows. Equal texts are shared, and an ID is looked up when a message needs it. */
        KEYS
    }

    /** The stage shows the progress of loading all rows at once. */
    TableRows(BufferedDataTable table, InputColumns columns, Stage stage, Detail detail) {
        this.table = table;
        this.stage = stage;
        this.detail = detail;
        this.reading = columns.reading();
        this.keyCollector = columns.keys().collector(table.getDataTableSpec());
        this.sources = columns.names().stream()
                .distinct()
                .mapToInt(table.getDataTableSpec()::findColumnIndex)
                .sorted()
                .toArray();
        this.rows = table.filter(TableFilter.materializeCols(sources)).iterator();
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
        long texts =
                columns().filter(column -> column.type() == ColumnType.TEXT).count();
        return cells + STRING_BYTES * (texts + 1.0);
    }

    private Stream<ColumnSpec> columns() {
        return Arrays.stream(sources)
                .mapToObj(table.getDataTableSpec()::getColumnSpec)
                .map(reading::spec);
    }

    @Override
    public Table next(int count) {
        Map<String, String> labels = new HashMap<>();
        UnaryOperator<String> keep =
                detail == Detail.KEYS ? text -> labels.computeIfAbsent(text, first -> first) : UnaryOperator.identity();
        List<ColumnLoader> loaders =
                columns().map(column -> ColumnLoader.of(column, count, keep)).toList();
        String[] ids = new String[detail == Detail.KEYS ? 0 : count];
        int needed = detail == Detail.KEYS && sources.length == 0 ? 0 : count;
        for (int row = 0; row < needed; row++) {
            if (count == table.size()) {
                reached(row, count);
            }
            DataRow cells = rows.next();
            keyCollector.accept(cells);
            if (detail == Detail.WITH_IDS) {
                ids[row] = cells.getKey().getString();
            }
            for (int column = 0; column < sources.length; column++) {
                loaders.get(column).store().accept(cells.getCell(sources[column]), row);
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
        try (CloseableRowIterator again =
                table.filter(TableFilter.materializeCols()).iterator()) {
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
}
