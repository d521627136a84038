package org.redraw.engine.statistic;

import org.redraw.engine.replicates.RadixSort;

/** The rows of a stretch of a column in rising order. Sorting again allocates nothing. */
public final class Ordering {
    private final double[] column;
    private final int from;
    private final double[] sorted;
    private int[] rows;
    private int[] spare;

    public Ordering(double[] column, int from, int to) {
        this.column = column;
        this.from = from;
        this.sorted = new double[to - from];
        this.spare = new int[to - from];
        if (RadixSort.pays(to - from)) {
            this.rows = RadixSort.order(column, from, to);
            gather();
        } else {
            this.rows = new int[to - from];
            sort();
        }
    }

    /** Ranks from 1, with ties at their mean rank. */
    public static double[] midRanks(double[] column) {
        double[] ranks = new double[column.length];
        new Ordering(column, 0, column.length).midRanks(Values.ones(column.length), ranks);
        return ranks;
    }

    /** The row with this rank, counted from 0; ties keep their order. */
    public int row(int rank) {
        return rows[rank];
    }

    double[] sorted() {
        return sorted;
    }

    /** A bottom-up merge sort: the JDK sorts no indices without boxing them. */
    void sort() {
        int size = rows.length;
        for (int rank = 0; rank < size; rank++) {
            rows[rank] = from + rank;
        }
        for (int width = 1; width < size; width *= 2) {
            for (int start = 0; start < size; start += 2 * width) {
                merge(start, Math.min(size, start + width), Math.min(size, start + 2 * width));
            }
            int[] merged = spare;
            spare = rows;
            rows = merged;
        }
        gather();
    }

    private void gather() {
        for (int rank = 0; rank < rows.length; rank++) {
            sorted[rank] = column[rows[rank]];
        }
    }

    private void merge(int start, int middle, int end) {
        int left = start;
        int right = middle;
        for (int rank = start; rank < end; rank++) {
            boolean takeLeft = left < middle && (right == end || column[rows[left]] <= column[rows[right]]);
            spare[rank] = takeLeft ? rows[left++] : rows[right++];
        }
    }

    void midRanks(double[] weights, double[] ranks) {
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
