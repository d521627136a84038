package org.redraw.engine.sample;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.redraw.engine.InputException;
import org.redraw.engine.math.Indices;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.Table;

/** The order in time that a column of numbers, dates or times gives the rows. */
public final class RowOrder {
    private final String name;
    private final int[] ranks;

    /** Throws an {@link InputException} for text that is no time, since the alphabet's order would pass unnoticed. */
    RowOrder(Table table, Column column) {
        this.name = column.name();
        this.ranks = column.spec().type() == ColumnType.TEXT
                ? ranks(column, TimeText.read(table, column))
                : ranks(column, row -> exact(column, row));
    }

    /** Empty for text that is no time. */
    public static Optional<RowOrder> ifTimes(Table table, Column column) {
        try {
            return Optional.of(new RowOrder(table, column));
        } catch (InputException noTimes) {
            return Optional.empty();
        }
    }

    private static BigDecimal exact(Column column, int row) {
        return column.spec().type() == ColumnType.INTEGER
                ? new BigDecimal(column.text(row))
                : BigDecimal.valueOf(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, column.number(row))));
    }

    /** Equal times share a rank. */
    private static int[] ranks(Column column, IntFunction<BigDecimal> time) {
        List<Map.Entry<BigDecimal, Integer>> sorted = IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .mapToObj(row -> Map.entry(time.apply(row), row))
                .sorted(Map.Entry.comparingByKey())
                .toList();
        int[] ranks = new int[column.size()];
        int rank = 0;
        for (int place = 0; place < sorted.size(); place++) {
            if (place > 0
                    && sorted.get(place)
                                    .getKey()
                                    .compareTo(sorted.get(place - 1).getKey())
                            > 0) {
                rank++;
            }
            ranks[sorted.get(place).getValue()] = rank;
        }
        return ranks;
    }

    public String name() {
        return name;
    }

    /** A row's place among the column's different times, from 0. */
    public int rank(int row) {
        return ranks[row];
    }

    /** Rows of one time keep their order. */
    public int[] sort(int[] rows) {
        return Indices.sortedBy(rows, this::rank);
    }
}
