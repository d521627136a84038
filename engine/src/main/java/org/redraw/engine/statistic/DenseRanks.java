package org.redraw.engine.statistic;

import org.redraw.engine.math.Ordering;

/** Numbers the distinct values in a stretch of a column from 0, rising. */
final class DenseRanks {
    final Ordering order;

    /** By row. */
    final int[] ranks;

    int count;

    DenseRanks(double[] column, int from, int to) {
        this.order = new Ordering(column, from, to);
        this.ranks = new int[to];
        number();
    }

    void reload() {
        order.sort();
        number();
    }

    private void number() {
        double[] sorted = order.sorted();
        count = 0;
        for (int place = 0; place < sorted.length; place++) {
            count += place == 0 || sorted[place] != sorted[place - 1] ? 1 : 0;
            ranks[order.row(place)] = count - 1;
        }
    }
}
