package org.redraw.knime.node;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** Builds and reads KNIME's tables. */
public final class Tables {
    private Tables() {}

    /** A column's type is that of its first value; null is a missing cell. */
    public record Cells(String name, List<?> values) {
        DataColumnSpec spec() {
            return new DataColumnSpecCreator(
                            name, DataType.getType(cell(values.get(0)).getClass()))
                    .createSpec();
        }
    }

    /** The first value of a column that has KNIME's type for columns without any value. */
    public static final Object UNKNOWN = new UnknownCell();

    public static Cells column(String name, Object... values) {
        return new Cells(name, Arrays.asList(values));
    }

    /** The rows are named a, b, c and so on. */
    public static BufferedDataTable of(Cells... columns) {
        return named(row -> Character.toString('a' + row), columns);
    }

    public static BufferedDataTable named(IntFunction<String> rowIds, Cells... columns) {
        BufferedDataContainer table = new ExecutionContext()
                .createDataContainer(
                        new DataTableSpec(Stream.of(columns).map(Cells::spec).toArray(DataColumnSpec[]::new)));
        for (int row = 0; row < columns[0].values().size(); row++) {
            int index = row;
            table.addRowToTable(new DefaultRow(
                    rowIds.apply(row),
                    Stream.of(columns)
                            .map(column -> cell(column.values().get(index)))
                            .toList()));
        }
        table.close();
        return table.getTable();
    }

    public static List<Object> values(BufferedDataTable table, String column) {
        int index = table.getDataTableSpec().findColumnIndex(column);
        List<Object> values = new ArrayList<>();
        table.forEach(row -> values.add(value(row.getCell(index))));
        return values;
    }

    public static DataType type(DataTableSpec spec, String column) {
        return spec.getColumnSpec(spec.findColumnIndex(column)).getType();
    }

    public static double number(BufferedDataTable table, String column) {
        return ((Number) values(table, column).get(0)).doubleValue();
    }

    public static List<String> rowIds(BufferedDataTable table) {
        List<String> ids = new ArrayList<>();
        table.forEach(row -> ids.add(row.getKey().getString()));
        return ids;
    }

    private static Object value(DataCell cell) {
        if (cell instanceof LongCell whole) {
            return whole.getLongValue();
        }
        if (cell instanceof DoubleCell real) {
            return real.getDoubleValue();
        }
        if (cell instanceof StringCell text) {
            return text.getStringValue();
        }
        return cell.isMissing() ? null : ((Typed) cell).value();
    }

    private static DataCell cell(Object value) {
        if (value instanceof DataCell cell) {
            return cell;
        }
        if (value instanceof Double real) {
            return new DoubleCell(real);
        }
        if (value instanceof Long whole) {
            return new LongCell(whole);
        }
        if (value instanceof Boolean flag) {
            return new FlagCell(flag);
        }
        if (value instanceof Integer whole) {
            return new SmallCell(whole);
        }
        if (value instanceof Duration length) {
            return new LengthCell(length);
        }
        if (value instanceof LocalDate day) {
            return new DayCell(day);
        }
        if (value instanceof String text) {
            return new StringCell(text);
        }
        return value == null ? DataType.getMissingCell() : new DataCell() {};
    }

    private static final class UnknownCell extends DataCell implements BooleanValue, StringValue, DurationValue {
        @Override
        public boolean isMissing() {
            return true;
        }

        @Override
        public boolean getBooleanValue() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Duration getDuration() {
            throw new UnsupportedOperationException();
        }

        @Override
        public String getStringValue() {
            throw new UnsupportedOperationException();
        }
    }

    /** A cell of a type that the engine lacks. */
    private abstract static class Typed extends DataCell {
        abstract Object value();

        public String getStringValue() {
            return value().toString();
        }
    }

    private static final class SmallCell extends Typed implements LongValue, DoubleValue {
        private final int whole;

        SmallCell(int whole) {
            this.whole = whole;
        }

        @Override
        Object value() {
            return whole;
        }

        @Override
        public long getLongValue() {
            return whole;
        }

        @Override
        public double getDoubleValue() {
            return whole;
        }
    }

    /** Like KNIME's cells of durations and dates, this one and the next also pass for text. */
    private static final class LengthCell extends Typed implements DurationValue, StringValue {
        private final Duration length;

        LengthCell(Duration length) {
            this.length = length;
        }

        @Override
        Object value() {
            return length;
        }

        @Override
        public Duration getDuration() {
            return length;
        }
    }

    private static final class DayCell extends Typed implements LocalDateValue, StringValue {
        private final LocalDate day;

        DayCell(LocalDate day) {
            this.day = day;
        }

        @Override
        Object value() {
            return day;
        }
    }

    /** Like KNIME's Boolean cell, it also passes for a number. */
    private static final class FlagCell extends Typed implements BooleanValue, LongValue, DoubleValue {
        private final boolean flag;

        FlagCell(boolean flag) {
            this.flag = flag;
        }

        @Override
        Object value() {
            return flag;
        }

        @Override
        public boolean getBooleanValue() {
            return flag;
        }

        @Override
        public long getLongValue() {
            return flag ? 1 : 0;
        }

        @Override
        public double getDoubleValue() {
            return getLongValue();
        }
    }
}
