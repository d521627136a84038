package org.redraw.engine.statistic;

/** The arithmetic mean; of an indicator, the proportion. */
final class Mean implements Estimator {
    private final Slice data;
    private double total;

    Mean(Slice data) {
        this.data = data;
    }

    @Override
    public double evaluate(double[] weights) {
        double[] x = data.x;
        double origin = x[data.firstDrawn(weights)];
        double count = 0;
        double sum = 0;
        for (int row = data.from; row < data.to; row++) {
            count += weights[row];
            sum += weights[row] * (x[row] - origin);
        }
        total = count;
        // One division, last: the mean of whole numbers is then correctly rounded.
        return sum == 0 && count > 0 ? origin : (origin * count + sum) / count;
    }

    @Override
    public double roundingError(double[] weights) {
        return data.meanError(data.x, weights);
    }

    @Override
    public boolean deletionChanges(double[] weights, double[] changes) {
        double mean = evaluate(weights);
        for (int row = data.from; row < data.to; row++) {
            changes[row] = (mean - data.x[row]) / (total - 1);
        }
        return true;
    }

    @Override
    public Deletion deletion(double[] ones) {
        double mean = evaluate(ones);
        return rows -> Slice.sum(rows, row -> mean - data.x[row]) / (total - rows.length);
    }
}
