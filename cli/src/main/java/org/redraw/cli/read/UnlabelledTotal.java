package org.redraw.cli.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.redraw.engine.table.Column;

/** Notices a last row that holds the sum of the rows above it. */
final class UnlabelledTotal {
    /** With fewer terms, the last value is their sum too often by chance. */
    private static final int FEWEST_TERMS = 4;

    private final Grid grid;
    private final Consumer<String> notices;
    private final Map<String, Sum> sums = new HashMap<>();

    UnlabelledTotal(Grid grid, Consumer<String> notices) {
        this.grid = grid;
        this.notices = notices;
    }

    void add(List<Column> batch, boolean isLast) {
        for (Column column : batch) {
            Sum sum = sums.computeIfAbsent(column.name(), name -> new Sum());
            int above = column.size() - (isLast ? 1 : 0);
            for (int row = 0; row < above && column.spec().type().isNumeric(); row++) {
                sum.add(column.isMissing(row) ? 0 : column.number(row));
            }
            if (isLast && sum.is(column.number(above))) {
                int last = grid.rowCount() - 1;
                notices.accept(
                        "In column '" + column.name() + "', line " + grid.line(last) + " holds the sum of the rows"
                                + " above it. If it is a total, set --last-line " + grid.line(last - 1) + ".");
                return;
            }
        }
    }

    private static final class Sum {
        private double sum;
        private double largest;
        private int terms;

        void add(double value) {
            sum += value;
            largest = Math.max(largest, Math.abs(value));
            terms += value == 0 ? 0 : 1;
        }

        boolean is(double total) {
            return terms >= FEWEST_TERMS && Math.abs(total) > largest && Math.abs(total - sum) < 1e-9 * Math.abs(total);
        }
    }
}
