package org.redraw.benchmarks;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** Huber's M-estimator of a line, by reweighted least squares with the scale from the median residual, as MASS::rlm. */
final class HuberFit {
    private static final double HUBER = 1.345;
    private static final double BISQUARE = 4.685;
    private static final int STEPS = 60;

    private final double[] x;
    private final double[] y;
    private final double[] residuals;
    private double slope;

    HuberFit(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        this.residuals = new double[x.length];
        refit(row -> 1);
        reweight(STEPS, size -> Math.min(1, HUBER / size));
    }

    /** The asymptotic 95% interval, with Huber's correction for small samples. */
    SlopeInterval interval() {
        int size = x.length;
        double bend = HUBER * scale();
        double inside =
                Arrays.stream(residuals).filter(each -> Math.abs(each) <= bend).count() / (double) size;
        double squares = Arrays.stream(residuals)
                        .map(each -> Math.min(each * each, bend * bend))
                        .sum()
                / (size - 2);
        double correction = 1 + 2 * (1 - inside) / inside / (size - 1);
        double error = correction / inside * Math.sqrt(squares / ((size - 1) * StatUtils.variance(x)));
        double reach = error * new TDistribution(size - 2).inverseCumulativeProbability(0.975);
        return new SlopeInterval(slope, error, slope - reach, slope + reach, size);
    }

    /** The estimator that LePage and Podgórski compare with: two more steps, with bisquare weights. */
    double finishWithBisquare() {
        reweight(2, size -> Math.pow(Math.max(0, 1 - Math.pow(size / BISQUARE, 2)), 2));
        return slope;
    }

    private double scale() {
        return StatUtils.percentile(Arrays.stream(residuals).map(Math::abs).toArray(), 50) / 0.6745;
    }

    private void reweight(int steps, DoubleUnaryOperator weightOfSize) {
        for (int step = 0; step < steps; step++) {
            double scale = scale();
            refit(residual -> weightOfSize.applyAsDouble(Math.abs(residual) / scale));
        }
    }

    private void refit(DoubleUnaryOperator weightOfResidual) {
        double[] weights = Arrays.stream(residuals).map(weightOfResidual).toArray();
        double total = StatUtils.sum(weights);
        double meanX = IntStream.range(0, x.length)
                        .mapToDouble(row -> weights[row] * x[row])
                        .sum()
                / total;
        double meanY = IntStream.range(0, x.length)
                        .mapToDouble(row -> weights[row] * y[row])
                        .sum()
                / total;
        double products = 0;
        double squares = 0;
        for (int row = 0; row < x.length; row++) {
            products += weights[row] * (x[row] - meanX) * (y[row] - meanY);
            squares += weights[row] * (x[row] - meanX) * (x[row] - meanX);
        }
        slope = products / squares;
        Arrays.setAll(residuals, row -> y[row] - meanY - slope * (x[row] - meanX));
    }
}
