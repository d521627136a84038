package org.redraw.engine.statistic;

import org.redraw.engine.math.Ordering;

/**
 * Rising values, each as wide as its weight: a resample's quantile function. Its mean over a window of width 1 is R's
 * type 7 quantile when the weights are counts, and extends that to any weights.
 */
final class Staircase {
    final double[] heights;
    final double[] widths;
    double total;

    Staircase(double[] heights) {
        this.heights = heights;
        this.widths = new double[heights.length];
    }

    void weigh(Ordering order, double[] weights) {
        double sum = 0;
        for (int rank = 0; rank < widths.length; rank++) {
            widths[rank] = weights[order.row(rank)];
            sum += widths[rank];
        }
        // Every scheme's weights add up to a whole number; rounding must not cost a trimmed row.
        total = Math.rint(sum);
    }

    double quantile(double probability) {
        return orderStatistic((total - 1) * probability);
    }

    /** The value at a rank counted from 0. */
    double orderStatistic(double rank) {
        return total < 1 ? Double.NaN : mean(rank, 1);
    }

    double mean(double start, double width) {
        int step = 0;
        double edge = widths[0];
        while (edge <= start && step < widths.length - 1) {
            edge += widths[++step];
        }
        double lowest = heights[step];
        double end = start + width;
        double rise = 0;
        while (edge < end && step < widths.length - 1) {
            double next = edge + widths[++step];
            rise += (Math.min(next, end) - edge) * (heights[step] - lowest);
            edge = next;
        }
        return lowest + rise / width;
    }
}
