package org.redraw.engine.testing;

import java.util.stream.IntStream;
import org.redraw.engine.RowSource;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;

/** Hands a table over as a host that streams it would. */
public final class Batches implements RowSource {
    private final Table table;
    private final double bytesPerRow;
    private int done;
    private int largest;

    /** The claimed size of a row decides how many the engine asks for at a time. */
    public Batches(Table table, double bytesPerRow) {
        this.table = table;
        this.bytesPerRow = bytesPerRow;
    }

    @Override
    public long rowCount() {
        return table.rowCount();
    }

    @Override
    public double bytesPerRow() {
        return bytesPerRow;
    }

    @Override
    public Table next(int count) {
        int from = done;
        done += count;
        largest = Math.max(largest, count);
        return new Table(
                table.columns().stream().map(column -> part(column, from, done)).toList(),
                row -> table.rowId(from + row));
    }

    private static Column part(Column column, int from, int to) {
        IntStream rows = IntStream.range(from, to);
        return column.spec().type().isNumeric()
                ? new NumberColumn(
                        column.name(), rows.mapToDouble(column::number).toArray())
                : new TextColumn(
                        column.name(),
                        rows.mapToObj(row -> column.isMissing(row) ? null : column.text(row))
                                .toArray(String[]::new));
    }

    /** The most rows that were asked for at once. */
    public int largestBatch() {
        return largest;
    }
}
