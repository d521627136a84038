package org.redraw.cli.read;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.RowSource;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Some columns of a file, handed over a batch at a time. */
final class SheetRows implements RowSource {
    private static final int IDS_SAMPLED = 100;

    private final Grid grid;
    private final List<SheetColumn.Reader> readers;
    private final Optional<List<String>> ids;
    private final Optional<UnlabelledTotal> total;
    private int done;

    SheetRows(
            Grid grid, List<SheetColumn.Reader> readers, Optional<List<String>> ids, Optional<UnlabelledTotal> total) {
        this.grid = grid;
        this.readers = readers;
        this.ids = ids;
        this.total = total;
    }

    @Override
    public long rowCount() {
        return grid.rowCount();
    }

    @Override
    public double bytesPerRow() {
        // A growing run of characters is copied into one of twice its length.
        double ofId = ids.map(cells -> 3
                        * (Integer.BYTES
                                + cells.stream()
                                        .limit(IDS_SAMPLED)
                                        .mapToInt(String::length)
                                        .average()
                                        .orElse(0)))
                .orElse(0.0);
        return Double.BYTES * Math.max(1, readers.size()) + ofId;
    }

    @Override
    public Table next(int count) {
        int from = done;
        done += count;
        List<Column> columns =
                readers.stream().map(reader -> reader.read(from, count)).toList();
        total.ifPresent(check -> check.add(columns, done == grid.rowCount()));
        if (ids.isEmpty()) {
            return new Table(columns, count, row -> "Row" + (from + row));
        }
        // A copy stays in memory, where any thread can read it in any order.
        Cells own = new Cells();
        ids.get().subList(from, done).forEach(own::add);
        return new Table(columns, count, own::get);
    }
}
