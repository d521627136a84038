package org.redraw.engine.bootstrap;

import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.RowOrder;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Blocks take the table's order for that of time. Columns that are named like a time can show that it is not. */
final class TimeColumns {
    /** A column that has another value in nearly every row is a time stamp, and falls back only by mistake. */
    private static final double STAMP = 0.9;

    private static final double FALLS_OF_A_STAMP = 0.01;

    /** Any other may run in cycles, as quarters do. */
    private static final double FALLS_OF_A_CYCLE = 0.3;

    private final Table table;
    private final List<RowOrder> orders;

    TimeColumns(Table table, List<String> names) {
        this.table = table;
        this.orders = names.stream()
                .flatMap(name -> RowOrder.ifTimes(table, table.column(name)).stream())
                .toList();
    }

    void check(Sample series, Notes notes) {
        series.order()
                .filter(order -> steps(series, order)[1] > 0)
                .ifPresent(order -> notes.remark("Some rows share their value of '" + order.name()
                        + "', and keep the table's order among them."));
        if (!orders.isEmpty() && orders.stream().allMatch(order -> isShuffled(series, order))) {
            notes.warn(
                    Concern.DEPENDENCE,
                    "Dependence: the rows are not in the order of column '"
                            + orders.get(0).name()
                            + "', so the blocks miss what neighbours in time share. Name it in option "
                            + DesignOptions.ORDER_BY + ".");
        }
    }

    private boolean isShuffled(Sample series, RowOrder order) {
        int[] steps = steps(series, order);
        long different = IntStream.range(0, series.size())
                .map(position -> order.rank(series.tableRow(position)))
                .distinct()
                .count();
        return Math.min(steps[0], steps[2])
                > (different >= STAMP * series.size() ? FALLS_OF_A_STAMP : FALLS_OF_A_CYCLE) * series.size();
    }

    /** How often the time falls, stays and rises from one row of a series to the next. */
    private int[] steps(Sample series, RowOrder order) {
        Column column = table.column(order.name());
        Units units = series.units();
        int[] steps = new int[3];
        for (int cell = 0; cell < units.cells(); cell++) {
            int[] ranks = IntStream.range(units.start(cell), units.end(cell))
                    .map(series::tableRow)
                    .filter(row -> !column.isMissing(row))
                    .map(order::rank)
                    .toArray();
            IntStream.range(1, ranks.length)
                    .forEach(place -> steps[1 + Integer.signum(ranks[place] - ranks[place - 1])]++);
        }
        return steps;
    }
}
