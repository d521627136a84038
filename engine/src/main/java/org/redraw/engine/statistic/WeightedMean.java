package org.redraw.engine.statistic;

import org.redraw.engine.math.FloatingPoint;

/** The mean of x with the weights y. */
final class WeightedMean implements Estimator {
    private final Slice data;
    private final Mean mean;
    private final double[] products;
    private double total;

    WeightedMean(Slice data) {
        this.data = data;
        this.mean = new Mean(data);
        this.products = new double[data.to];
    }

    @Override
    public double evaluate(double[] weights) {
        total = 0;
        for (int row = data.from; row < data.to; row++) {
            products[row] = weights[row] * data.y[row];
            total += products[row];
        }
        return mean.evaluate(products);
    }

    @Override
    public double roundingError(double[] weights) {
        evaluate(weights);
        for (int row = data.from; row < data.to; row++) {
            products[row] *= data.size() / total;
        }
        return 2 * mean.roundingError(products);
    }

    @Override
    public boolean deletionChanges(double[] weights, double[] changes) {
        double value = evaluate(weights);
        double whole = total;
        for (int row = data.from; row < data.to; row++) {
            double rest = whole - data.y[row];
            changes[row] = weights[row] >= 1 && rest <= FloatingPoint.CANCELLATION * whole
                    ? evaluateWithout(weights, row) - value
                    : data.y[row] * (value - data.x[row]) / rest;
        }
        return true;
    }

    @Override
    public Deletion deletion(double[] ones) {
        double value = evaluate(ones);
        return rows -> {
            double rest = total - Slice.sum(rows, row -> data.y[row]);
            return rest <= FloatingPoint.CANCELLATION * total
                    ? Double.NaN
                    : Slice.sum(rows, row -> data.y[row] * (value - data.x[row])) / rest;
        };
    }
}
