package org.redraw.engine.statistic;

import java.util.function.ToDoubleFunction;

/** The median distance from the median, without a factor for normal data. */
final class MedianAbsoluteDeviation extends OrderStatistic {
    private final Staircase distances;

    MedianAbsoluteDeviation(Slice data) {
        super(data);
        this.distances = new Staircase(new double[data.size()]);
    }

    /** Merges outwards from the median, which yields the distances already sorted. */
    @Override
    double value() {
        double median = stairs.quantile(0.5);
        double[] sorted = stairs.heights;
        int above = 0;
        while (above < sorted.length && sorted[above] < median) {
            above++;
        }
        int below = above - 1;
        for (int rank = 0; rank < sorted.length; rank++) {
            boolean down = above == sorted.length || (below >= 0 && median - sorted[below] <= sorted[above] - median);
            int taken = down ? below-- : above++;
            distances.heights[rank] = Math.abs(sorted[taken] - median);
            distances.widths[rank] = stairs.widths[taken];
        }
        distances.total = stairs.total;
        return distances.quantile(0.5);
    }

    @Override
    ToDoubleFunction<Remainder> ofRemainders() {
        return left -> left.medianDistance(left.quantile(0.5));
    }
}
