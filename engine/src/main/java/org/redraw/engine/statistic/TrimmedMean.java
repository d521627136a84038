package org.redraw.engine.statistic;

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
}
