package org.redraw.engine.statistic;

import java.util.Arrays;

/**
 * A statistic of rows that have weights of their own. Counts reach it as they are. Sampling weights add up to the rows,
 * as in R's svyvar; a statistic of order gets them as very large counts, and so sees their distribution function.
 */
final class WeightedStatistic implements Estimator {
    private static final double TOTAL_FOR_ORDER = 0x1p40;

    /** One copy in this many is a derivative to eight digits, and rounding costs it no more. */
    private static final double TOTAL_FOR_SLOPES = 0x1p27;

    /** Every statistic has a value on so many observations. */
    private static final int FEWEST = 4;

    private final Estimator plain;
    private final Slice data;
    private final CaseWeights weights;
    private final boolean ofOrder;
    private final double[] products;

    WeightedStatistic(Estimator plain, Slice data, CaseWeights weights, boolean ofOrder) {
        this.plain = plain;
        this.data = data;
        this.weights = weights;
        this.ofOrder = ofOrder;
        this.products = new double[data.to];
    }

    /** Returns the products' sum. */
    private double multiply(double[] factors) {
        double total = 0;
        for (int row = data.from; row < data.to; row++) {
            products[row] = weights.times(row, factors[row]);
            total += products[row];
        }
        return total;
    }

    private void scale(double by, boolean whole) {
        for (int row = data.from; row < data.to; row++) {
            products[row] = whole ? Math.rint(products[row] * by) : products[row] * by;
        }
    }

    @Override
    public double evaluate(double[] factors) {
        double total = multiply(factors);
        if (!(total > 0)) {
            return Double.NaN;
        }
        if (!weights.areCounts()) {
            scale((ofOrder ? TOTAL_FOR_ORDER : data.size()) / total, ofOrder);
        }
        return plain.evaluate(products);
    }

    /** It grows with the terms of a sum, which are the rows, however many observations they stand for. */
    @Override
    public double roundingError(double[] factors) {
        scale(Math.max(FEWEST, data.size()) / multiply(factors), false);
        return plain.roundingError(products);
    }

    @Override
    public void reload() {
        plain.reload();
    }

    /** Without one observation if each is drawn on its own; else without the whole row, to first order. */
    @Override
    public boolean deletionChanges(double[] factors, double[] changes) {
        double total = multiply(factors);
        if (weights.kind() == CaseWeights.Kind.COUNTS) {
            return plain.deletionChanges(products, changes);
        }
        double stretch = TOTAL_FOR_SLOPES / total;
        scale(stretch, false);
        Arrays.fill(changes, data.from, data.to, 0);
        if (!plain.deletionChanges(products, changes)) {
            return false;
        }
        // Scaling all weights changes nothing, so what the slopes share is a jump, as in the rows that a trimmed mean
        // cuts.
        double shared = 0;
        for (int row = data.from; row < data.to; row++) {
            shared += products[row] / TOTAL_FOR_SLOPES * changes[row];
        }
        for (int row = data.from; row < data.to; row++) {
            changes[row] = (changes[row] - shared) * stretch * weights.values()[row];
        }
        return true;
    }

    @Override
    public Deletion deletion(double[] ones) {
        return rows -> Double.NaN;
    }
}
