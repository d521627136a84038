package org.redraw.engine.statistic;

import java.util.Arrays;
import org.redraw.engine.math.FloatingPoint;

/**
 * A multiple of the sum of x over the sum of y. The sum is one too: with y each row's share of its unit, and the number
 * of units as the multiple, a resample of fewer units still estimates the whole total.
 */
final class RatioOfSums implements Estimator {
    private final Slice data;
    private final double multiple;

    /** A resample's denominator falls to 0 from the side of the data's. */
    private final double signedZero;

    private double denominator;

    RatioOfSums(Slice data, double multiple) {
        this.data = data;
        this.multiple = multiple;
        this.signedZero = 0 * Arrays.stream(data.y, data.from, data.to).sum();
    }

    static RatioOfSums total(Slice data) {
        return new RatioOfSums(data, Arrays.stream(data.y, data.from, data.to).sum());
    }

    @Override
    public double evaluate(double[] weights) {
        double top = 0;
        double bottom = 0;
        double magnitude = 0;
        for (int row = data.from; row < data.to; row++) {
            top += weights[row] * data.x[row];
            bottom += weights[row] * data.y[row];
            magnitude += weights[row] * Math.abs(data.y[row]);
        }
        denominator = bottom;
        return Math.abs(bottom) <= 4 * FloatingPoint.EPSILON * magnitude ? top / signedZero : top / (bottom / multiple);
    }

    @Override
    public double roundingError(double[] weights) {
        double ratio = Math.abs(evaluate(weights) / multiple);
        double count = 0;
        double magnitude = 0;
        for (int row = data.from; row < data.to; row++) {
            count += weights[row];
            magnitude += weights[row] * (Math.abs(data.x[row]) + ratio * Math.abs(data.y[row]));
        }
        // These sums are not centred, so their errors add up like a random walk.
        return FloatingPoint.EPSILON * (1 + Math.sqrt(count)) * magnitude * Math.abs(multiple / denominator);
    }

    @Override
    public boolean deletionChanges(double[] weights, double[] changes) {
        double value = evaluate(weights);
        double whole = denominator;
        for (int row = data.from; row < data.to; row++) {
            double rest = whole - data.y[row];
            changes[row] = weights[row] >= 1 && Math.abs(rest) <= FloatingPoint.CANCELLATION * Math.abs(data.y[row])
                    ? evaluateWithout(weights, row) - value
                    : (value * data.y[row] - multiple * data.x[row]) / rest;
        }
        return true;
    }

    @Override
    public Deletion deletion(double[] ones) {
        double value = evaluate(ones);
        return rows -> {
            double rest = denominator - Slice.sum(rows, row -> data.y[row]);
            return Math.abs(rest) <= FloatingPoint.CANCELLATION * Slice.sum(rows, row -> Math.abs(data.y[row]))
                    ? Double.NaN
                    : Slice.sum(rows, row -> value * data.y[row] - multiple * data.x[row]) / rest;
        };
    }
}
