package org.redraw.engine.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.table.TextColumn;

/** A table that grows by rows; a cell that is not set stays missing. */
public final class TableBuilder {
    /** How much room a table may have for each row that it holds. */
    public static final double GROWTH = 1.5;

    private final IntConsumer growth;
    private final Map<String, Store> columns = new LinkedHashMap<>();
    private final List<String> rowIds = new ArrayList<>();
    private int size;
    private int capacity;

    public TableBuilder(TableSpec spec) {
        this(spec, rows -> {});
    }

    /** The listener hears of room for more rows before it is made, and may refuse it. */
    public TableBuilder(TableSpec spec, IntConsumer growth) {
        this.growth = growth;
        spec.columns().forEach(column -> columns.put(column.name(), new Store(column)));
    }

    public boolean has(ColumnSpec column) {
        return columns.containsKey(column.name());
    }

    public int size() {
        return size;
    }

    public Row addRow() {
        if (size == capacity) {
            int more = 16 + (int) (capacity * (GROWTH - 1));
            growth.accept(more);
            capacity += more;
            columns.values().forEach(cells -> cells.resize(capacity));
        }
        return new Row(size++);
    }

    /** A row that was added before. */
    public Row row(int index) {
        return new Row(Objects.checkIndex(index, size));
    }

    /** Adds a row with its own ID. The table keeps such IDs if every row has one. */
    public Row addRow(String id) {
        rowIds.add(id);
        return addRow();
    }

    /** Adds some rows of a table with the same columns. */
    public void append(TableBuilder other, int from, int to) {
        int start = size;
        IntStream.range(from, to).forEach(row -> addRow());
        if (other.rowIds.size() == other.size) {
            rowIds.addAll(other.rowIds.subList(from, to));
        }
        columns.forEach((name, cells) -> cells.copy(Objects.requireNonNull(other.columns.get(name)), from, to, start));
    }

    public Table build() {
        List<Column> built =
                columns.values().stream().map(cells -> cells.build(size)).toList();
        return size > 0 && rowIds.size() == size ? new Table(built, List.copyOf(rowIds)::get) : new Table(built);
    }

    /** One row, open to be filled. */
    public final class Row {
        private final int index;

        private Row(int index) {
            this.index = index;
        }

        public int index() {
            return index;
        }

        public Row number(ColumnSpec column, double value) {
            Store cells = cells(column);
            // Adding 0 turns a negative zero into 0.
            cells.numbers[index] = value + 0.0;
            cells.present.set(index);
            return this;
        }

        public Row integer(ColumnSpec column, long value) {
            Store cells = cells(column);
            cells.integers[index] = value;
            cells.present.set(index);
            return this;
        }

        /** Empty text is a missing cell. */
        public Row text(ColumnSpec column, String value) {
            cells(column).texts[index] = value.isEmpty() ? null : value;
            return this;
        }

        /** Makes a numeric cell missing again. */
        public Row clear(ColumnSpec column) {
            cells(column).present.clear(index);
            return this;
        }

        private Store cells(ColumnSpec column) {
            return Objects.requireNonNull(columns.get(column.name()), column.name());
        }
    }

    /** Only the array of the column's type grows. */
    private static final class Store {
        private final ColumnSpec spec;
        private final BitSet present = new BitSet();
        private double[] numbers = {};
        private long[] integers = {};
        private @Nullable String[] texts = {};

        Store(ColumnSpec spec) {
            this.spec = spec;
        }

        void resize(int length) {
            switch (spec.type()) {
                case NUMBER -> numbers = Arrays.copyOf(numbers, length);
                case INTEGER -> integers = Arrays.copyOf(integers, length);
                case TEXT -> texts = Arrays.copyOf(texts, length);
            }
        }

        void copy(Store other, int from, int to, int start) {
            switch (spec.type()) {
                case NUMBER -> System.arraycopy(other.numbers, from, numbers, start, to - from);
                case INTEGER -> System.arraycopy(other.integers, from, integers, start, to - from);
                case TEXT -> System.arraycopy(other.texts, from, texts, start, to - from);
            }
            other.present.get(from, to).stream().forEach(row -> present.set(start + row));
        }

        Column build(int length) {
            resize(length);
            BitSet missing = (BitSet) present.clone();
            missing.flip(0, length);
            return switch (spec.type()) {
                case NUMBER -> {
                    missing.stream().forEach(row -> numbers[row] = Double.NaN);
                    yield new NumberColumn(spec.name(), numbers);
                }
                case INTEGER -> new IntegerColumn(spec.name(), integers, missing);
                case TEXT -> new TextColumn(spec.name(), texts);
            };
        }
    }
}
