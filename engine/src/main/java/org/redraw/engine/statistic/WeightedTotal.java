package org.redraw.engine.statistic;

import java.util.Arrays;
import org.redraw.engine.math.FloatingPoint;

/**
 * The sum of rows that have weights of their own. With sampling weights it is the population's total. With counts, a
 * resample of fewer units still estimates the whole sum, as in {@link RatioOfSums}.
 */
final class WeightedTotal implements Estimator {
    private final Slice data;
    private final CaseWeights weights;

    /** How many units each row makes. */
    private final double[] shares;

    private final double units;
    private double drawnUnits;

    WeightedTotal(Slice data, CaseWeights weights) {
        this.data = data;
        this.weights = weights;
        this.shares = weights.kind() == CaseWeights.Kind.COUNTS ? weights.values() : data.y;
        this.units = Arrays.stream(shares, data.from, data.to).sum();
    }

    @Override
    public double evaluate(double[] factors) {
        double sum = 0;
        double drawn = 0;
        for (int row = data.from; row < data.to; row++) {
            sum += weights.times(row, factors[row]) * data.x[row];
            drawn += CaseWeights.drawn(shares[row], factors[row]);
        }
        drawnUnits = drawn;
        return weights.areCounts() ? sum / (drawn / units) : sum;
    }

    @Override
    public double roundingError(double[] factors) {
        double magnitude = 0;
        for (int row = data.from; row < data.to; row++) {
            magnitude += weights.times(row, factors[row]) * Math.abs(data.x[row]);
        }
        return FloatingPoint.EPSILON * (2 + Math.sqrt(data.size())) * magnitude;
    }

    @Override
    public boolean deletionChanges(double[] factors, double[] changes) {
        double value = evaluate(factors);
        for (int row = data.from; row < data.to; row++) {
            double part = weights.values()[row] * data.x[row];
            changes[row] = switch (weights.kind()) {
                case COUNTS -> (value - units * data.x[row]) / (drawnUnits - 1);
                case COUNTS_IN_CLUSTERS -> (value * shares[row] - units * part) / drawnUnits;
                case SAMPLING -> -part;
            };
        }
        return true;
    }

    @Override
    public Deletion deletion(double[] ones) {
        return rows -> Double.NaN;
    }
}
