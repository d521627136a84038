package org.redraw.engine.statistic;

import java.util.function.IntPredicate;
import org.redraw.engine.math.Quantiles;

/** A sorted sample without some of its values. */
final class Remainder {
    private final double[] sorted;
    private final int[] deleted;

    /** Takes the deleted values' ranks, rising. */
    Remainder(double[] sorted, int[] deleted) {
        this.sorted = sorted;
        this.deleted = deleted;
    }

    int size() {
        return sorted.length - deleted.length;
    }

    /** The rank in the whole sample of a rank among what is left. */
    int wholeRank(int rank) {
        return rank + first(deleted.length, index -> deleted[index] - index > rank);
    }

    private double at(int rank) {
        return sorted[wholeRank(rank)];
    }

    double quantile(double probability) {
        return Quantiles.linear(size(), probability, rank -> at((int) rank));
    }

    double medianDistance(double centre) {
        return Quantiles.linear(size(), 0.5, rank -> distance((int) rank, centre));
    }

    /** The nearest values are a window of the sorted ones, and the narrowest window is about even on both sides. */
    private double distance(int rank, double centre) {
        int windows = size() - rank;
        int start = first(windows, left -> at(left + rank) - centre >= centre - at(left));
        return Math.min(
                start < windows ? at(start + rank) - centre : Double.POSITIVE_INFINITY,
                start > 0 ? centre - at(start - 1) : Double.POSITIVE_INFINITY);
    }

    /** The sum of the distances from an origin of the deleted values between two whole ranks. */
    double deletedSum(int from, int to, double origin) {
        double sum = 0;
        for (int rank : deleted) {
            sum += rank > from && rank < to ? sorted[rank] - origin : 0;
        }
        return sum;
    }

    /** The first index from which a condition holds; the count if it never does. */
    private static int first(int count, IntPredicate holds) {
        int low = 0;
        for (int high = count; low < high; ) {
            int middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
