package org.redraw.engine.metric;

import org.redraw.engine.math.Vectors;

/** Cohen's kappa, or Matthews' correlation: the hits beyond chance, over two different measures of the most there can be. */
record Agreement(Confusion table, boolean correlation) implements LabelMetric {
    @Override
    public double value() {
        double beyond = table.total * Confusion.sum(table.hits) - Vectors.dot(table.actual, table.predicted);
        return most() > 0 ? Math.max(-1, Math.min(1, beyond / most())) : Double.NaN;
    }

    private double most() {
        return correlation
                ? Math.sqrt(unlike(table.actual, table.actual) * unlike(table.predicted, table.predicted))
                : unlike(table.actual, table.predicted);
    }

    /** The pairs, one from each margin, whose classes differ. */
    private double unlike(double[] first, double[] second) {
        return Confusion.sum(first) * Confusion.sum(second) - Vectors.dot(first, second);
    }

    @Override
    public void slopes(double[] weights, double[] slopes) {
        double value = evaluate(weights);
        double total = table.total;
        double hits = Confusion.sum(table.hits);
        double most = most();
        double ofActual = unlike(table.actual, table.actual);
        double ofPredicted = unlike(table.predicted, table.predicted);
        table.spread(
                (truth, prediction) -> {
                    double chance = table.predicted[truth] + table.actual[prediction];
                    double growth = correlation
                            ? (total - table.actual[truth]) / ofActual
                                    + (total - table.predicted[prediction]) / ofPredicted
                            : (2 * total - chance) / most;
                    return (hits + (truth == prediction ? total : 0) - chance) / most - value * growth;
                },
                slopes);
    }

    @Override
    public int target() {
        return 0;
    }
}
