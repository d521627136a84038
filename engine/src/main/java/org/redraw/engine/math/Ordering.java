package org.redraw.engine.math;

import org.jspecify.annotations.Nullable;

/** The rows of a stretch of a column in rising order. Sorting again and again allocates only once. */
public final class Ordering {
    private final double[] column;
    private final int from;
    private final double[] sorted;
    private final int[] rows;
    /** Kept only once the column has changed, since most never do. */
    private @Nullable RadixOrder sorter;

    public Ordering(double[] column, int from, int to) {
        this.column = column;
        this.from = from;
        this.sorted = new double[to - from];
        this.rows = new int[to - from];
        sortWith(new RadixOrder(rows.length));
    }

    /** Ranks from 1, with ties at their mean rank. */
    public static double[] midRanks(double[] column) {
        double[] ranks = new double[column.length];
        new Ordering(column, 0, column.length).midRanks(Vectors.ones(column.length), ranks);
        return ranks;
    }

    /** The row with this rank, counted from 0; ties keep their order. */
    public int row(int rank) {
        return rows[rank];
    }

    public double[] sorted() {
        return sorted;
    }

    public void sort() {
        if (sorter == null) {
            sorter = new RadixOrder(rows.length);
        }
        sortWith(sorter);
    }

    private void sortWith(RadixOrder order) {
        for (int item = 0; item < rows.length; item++) {
            order.set(item, column[from + item]);
        }
        order.sort();
        for (int rank = 0; rank < rows.length; rank++) {
            rows[rank] = from + order.item(rank);
            sorted[rank] = order.value(rank);
        }
    }

    public void midRanks(double[] weights, double[] ranks) {
        double below = 0;
        int start = 0;
        while (start < rows.length) {
            double tied = weights[rows[start]];
            int end = start + 1;
            while (end < rows.length && sorted[end] == sorted[start]) {
                tied += weights[rows[end++]];
            }
            for (int rank = start; rank < end; rank++) {
                ranks[rows[rank]] = below + (tied + 1) / 2;
            }
            below += tied;
            start = end;
        }
    }
}
