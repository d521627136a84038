package org.redraw.engine.metric;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The mean of the rows' losses, or its root. */
final class MeanLoss implements MetricEstimator {
    private final double[] losses;
    private final boolean root;

    private final double blunder;

    /** A blunder is the loss of a row that is predicted as badly as is plausible; 0 if nothing says what that is. */
    MeanLoss(double[] losses, boolean root, double blunder) {
        this.blunder = blunder;
        this.losses = losses;
        this.root = root;
    }

    @Override
    public double evaluate(double[] weights) {
        double total = 0;
        double sum = 0;
        for (int row = 0; row < losses.length; row++) {
            total += weights[row];
            sum += weights[row] * losses[row];
        }
        if (Double.isNaN(sum)) {
            // An infinite loss counts only in a row that is drawn.
            sum = IntStream.range(0, losses.length)
                    .filter(row -> weights[row] > 0)
                    .mapToDouble(row -> weights[row] * losses[row])
                    .sum();
        }
        return root ? Math.sqrt(sum / total) : sum / total;
    }

    @Override
    public void slopes(double[] weights, double[] slopes) {
        double value = evaluate(weights);
        double mean = root ? value * value : value;
        double divisor = Arrays.stream(weights).sum() * (root && value > 0 ? 2 * value : 1);
        Arrays.setAll(slopes, row -> (losses[row] - mean) / divisor);
    }

    @Override
    public Reach reach(double[] weights, double extra) {
        return new Reach(
                0,
                Math.max(0, blunder - evaluate(weights))
                        * extra
                        / (extra + Arrays.stream(weights).sum()));
    }
}
