package org.redraw.engine.math;

/** Counts in rising values. */
public final class SortedCounts {
    private SortedCounts() {}

    public static int below(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
