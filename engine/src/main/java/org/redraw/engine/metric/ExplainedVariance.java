package org.redraw.engine.metric;

import java.util.Arrays;
import org.redraw.engine.math.Vectors;

/** R squared: 1 less the squared errors over the truth's squared deviations from its mean. */
final class ExplainedVariance implements MetricEstimator {
    private final double[] truth;
    private final double[] squaredErrors;

    ExplainedVariance(double[] truth, double[] squaredErrors) {
        this.truth = truth;
        this.squaredErrors = squaredErrors;
    }

    @Override
    public double evaluate(double[] weights) {
        double scatter = scatter(weights, mean(weights));
        return scatter > 0 ? 1 - Vectors.dot(weights, squaredErrors) / scatter : Double.NaN;
    }

    /** Measured from a drawn row, so that a constant truth is exactly its mean. */
    private double mean(double[] weights) {
        int first = 0;
        while (first < truth.length - 1 && weights[first] == 0) {
            first++;
        }
        double total = 0;
        double sum = 0;
        for (int row = first; row < truth.length; row++) {
            total += weights[row];
            sum += weights[row] * (truth[row] - truth[first]);
        }
        return truth[first] + sum / total;
    }

    private double scatter(double[] weights, double mean) {
        double sum = 0;
        for (int row = 0; row < truth.length; row++) {
            sum += weights[row] * (truth[row] - mean) * (truth[row] - mean);
        }
        return sum;
    }

    @Override
    public void slopes(double[] weights, double[] slopes) {
        double mean = mean(weights);
        double scatter = scatter(weights, mean);
        double unexplained = Vectors.dot(weights, squaredErrors) / scatter;
        Arrays.setAll(
                slopes,
                row -> (unexplained * (truth[row] - mean) * (truth[row] - mean) - squaredErrors[row]) / scatter);
    }

    @Override
    public Reach reach(double[] weights, double extra) {
        return Reach.UNKNOWN;
    }
}
