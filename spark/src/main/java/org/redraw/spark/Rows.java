package org.redraw.spark;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.table.TextColumn;

/** Some rows by columns, in a form that travels: between Spark's rows, bytes and the engine's tables. */
final class Rows implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A string's object, its array and the reference to it, without the characters. */
    private static final int TEXT_BYTES = 48;

    /** The table's columns, and then perhaps the rows' IDs. */
    private final Cells[] columns;

    private final boolean hasIds;
    private long[] places = {};
    private int size;

    /** One column. Numbers are kept by their bits. */
    private static final class Cells implements Serializable {
        private static final long serialVersionUID = 1L;

        private final String name;
        private final ColumnType type;
        private final BitSet missing = new BitSet();
        private long[] numbers = {};
        private @Nullable String[] texts = {};

        Cells(String name, ColumnType type) {
            this.name = name;
            this.type = type;
        }

        void resize(int length) {
            if (type.isNumeric()) {
                numbers = Arrays.copyOf(numbers, length);
            } else {
                texts = Arrays.copyOf(texts, length);
            }
        }

        void set(int row, @Nullable Object value) {
            if (value instanceof String text) {
                texts[row] = text;
            } else if (value instanceof BigDecimal label) {
                texts[row] = label.stripTrailingZeros().toPlainString();
            } else if (value instanceof Long integer) {
                numbers[row] = integer;
            } else if (value instanceof Double number && !number.isNaN()) {
                numbers[row] = Double.doubleToRawLongBits(number);
            } else {
                missing.set(row);
            }
        }

        @Nullable
        Object get(int row) {
            if (missing.get(row)) {
                return null;
            }
            return switch (type) {
                case NUMBER -> (Object) Double.longBitsToDouble(numbers[row]);
                case INTEGER -> (Object) numbers[row];
                case TEXT -> texts[row];
            };
        }

        Column column(int size) {
            return switch (type) {
                case NUMBER -> {
                    double[] values = new double[size];
                    Arrays.setAll(values, row -> missing.get(row) ? Double.NaN : Double.longBitsToDouble(numbers[row]));
                    yield new NumberColumn(name, values);
                }
                case INTEGER -> new IntegerColumn(name, numbers, missing);
                case TEXT -> new TextColumn(name, texts);
            };
        }
    }

    Rows(TableSpec spec, boolean hasIds) {
        this(
                Stream.concat(
                        spec.columns().stream().map(column -> new Cells(column.name(), column.type())),
                        hasIds ? Stream.of(new Cells("", ColumnType.TEXT)) : Stream.empty()),
                hasIds);
    }

    private Rows(Stream<Cells> columns, boolean hasIds) {
        this.columns = columns.toArray(Cells[]::new);
        this.hasIds = hasIds;
    }

    static Rows of(Table table) {
        Rows rows = new Rows(table.spec(), false);
        rows.resize(table.rowCount());
        rows.size = table.rowCount();
        for (Cells cells : rows.columns) {
            Column column = table.column(cells.name);
            for (int row = 0; row < rows.size; row++) {
                cells.set(row, column.isMissing(row) ? null : cell(column, row));
            }
        }
        return rows;
    }

    private static Object cell(Column column, int row) {
        if (column instanceof IntegerColumn integers) {
            return integers.integer(row);
        }
        return column instanceof NumberColumn ? (Object) column.number(row) : column.text(row);
    }

    /** No rows, with the same columns. */
    Rows empty() {
        return new Rows(Stream.of(columns).map(cells -> new Cells(cells.name, cells.type)), hasIds);
    }

    private void resize(int length) {
        if (length != places.length) {
            places = Arrays.copyOf(places, length);
            Stream.of(columns).forEach(cells -> cells.resize(length));
        }
    }

    private int newRow(long place) {
        if (size == places.length) {
            resize(16 + size + size / 2);
        }
        places[size] = place;
        return size++;
    }

    /** The row has these columns, as doubles, longs, and strings or decimals for text. */
    void add(Row row, long place) {
        int own = newRow(place);
        for (int column = 0; column < columns.length; column++) {
            columns[column].set(own, row.get(column));
        }
    }

    /** Adds some of other rows with the same columns. */
    Rows add(Rows other, IntStream rows) {
        rows.forEachOrdered(row -> {
            int own = newRow(other.places[row]);
            for (int column = 0; column < columns.length; column++) {
                columns[column].set(own, other.columns[column].get(row));
            }
        });
        return this;
    }

    Rows add(Rows other) {
        return add(other, IntStream.range(0, other.size));
    }

    int size() {
        return size;
    }

    long place(int row) {
        return places[row];
    }

    /** Roughly the heap that a row takes. */
    double bytes(int row) {
        double bytes = Long.BYTES;
        for (Cells cells : columns) {
            bytes += cells.type.isNumeric()
                    ? Long.BYTES
                    : TEXT_BYTES + String.valueOf(cells.texts[row]).length();
        }
        return bytes;
    }

    /** A row without an ID is named after its place. */
    Table table(LongFunction<String> ids) {
        resize(size);
        int width = columns.length - (hasIds ? 1 : 0);
        return new Table(
                Stream.of(columns).limit(width).map(cells -> cells.column(size)).toList(),
                size,
                row -> hasIds && columns[width].get(row) instanceof String id ? id : ids.apply(places[row]));
    }

    Table table() {
        return table(Places::describe);
    }

    /** A missing cell is null. */
    Iterator<Row> sparkRows() {
        return IntStream.range(0, size)
                .mapToObj(row -> RowFactory.create(
                        Stream.of(columns).map(cells -> cells.get(row)).toArray()))
                .iterator();
    }

    byte[] pack() {
        resize(size);
        return Bytes.of(this);
    }

    static Rows unpack(byte[] bytes) {
        return Bytes.read(bytes, Rows.class);
    }

    /** Below each other; there has to be at least one. */
    static Rows join(Iterator<byte[]> packed) {
        Rows all = unpack(packed.next());
        packed.forEachRemaining(bytes -> all.add(unpack(bytes)));
        return all;
    }
}
