package org.redraw.engine.statistic;

import java.util.function.ToDoubleFunction;

/** The mean without floor(n * trim) values at each end, as in R. */
final class TrimmedMean extends OrderStatistic {
    private final double trim;

    TrimmedMean(Slice data, double trim) {
        super(data);
        this.trim = trim;
    }

    @Override
    double value() {
        double cut = Math.floor(stairs.total * trim);
        return stairs.mean(cut, stairs.total - 2 * cut);
    }

    /** Deleting a value outside the kept stretch costs the stretch its nearest end. */
    @Override
    public boolean deletionChanges(double[] weights, double[] changes) {
        double whole = evaluate(weights);
        double cut = Math.floor((stairs.total - 1) * trim);
        double kept = stairs.total - 2 * cut;
        double mean = stairs.mean(cut, kept);
        double lowest = stairs.orderStatistic(cut);
        double highest = stairs.orderStatistic(cut + kept - 1);
        return fill(
                changes,
                deleted -> (mean - whole) + (mean - Math.max(lowest, Math.min(highest, deleted))) / (kept - 1));
    }

    /** Measured from the median. The running sums start there, so that a trimmed outlier costs them no digits. */
    @Override
    ToDoubleFunction<Remainder> ofRemainders() {
        double[] sorted = stairs.heights;
        int middle = sorted.length / 2;
        double[] running = new double[sorted.length + 1];
        for (int rank = middle; rank < sorted.length; rank++) {
            running[rank + 1] = running[rank] + (sorted[rank] - sorted[middle]);
        }
        for (int rank = middle - 1; rank >= 0; rank--) {
            running[rank] = running[rank + 1] - (sorted[rank] - sorted[middle]);
        }
        return left -> {
            int cut = (int) (left.size() * trim);
            int first = left.wholeRank(cut);
            int last = left.wholeRank(left.size() - cut - 1);
            return (running[last + 1] - running[first] - left.deletedSum(first, last, sorted[middle]))
                    / (left.size() - 2 * cut);
        };
    }
}
