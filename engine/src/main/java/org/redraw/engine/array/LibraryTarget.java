package org.redraw.engine.array;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.Values;

/** A statistic of one column, on all values of the array. */
record LibraryTarget(Formula formula) implements Target {
    static final LibraryTarget MEAN =
            new LibraryTarget(new Formula(Statistic.MEAN, 0, 0, Optional.empty(), Contrast.DIFFERENCE));

    @Override
    public String label() {
        return formula.label();
    }

    @Override
    public Supplier<Reading> bind(ArraySample sample, boolean withVariance) {
        if (isLinear()) {
            double factor = formula.statistic() == Statistic.SUM ? sample.pool().length : 1;
            return () -> {
                Reading mean = sample.mean();
                return new Reading(factor * mean.value(), factor * factor * mean.variance());
            };
        }
        Estimator estimator = formula.bind(Values.of(sample.pool()));
        double[] changes = new double[withVariance ? sample.pool().length : 0];
        return () -> {
            if (sample.renewsPool()) {
                estimator.reload();
            }
            double[] weights = sample.weights();
            double value = estimator.evaluate(weights);
            boolean deleted = withVariance && Double.isFinite(value) && estimator.deletionChanges(weights, changes);
            return new Reading(value, deleted ? linearizedVariance(sample, weights, changes) : Double.NaN);
        };
    }

    /** To first order the statistic is the mean of its jackknife influence values, which form an array too. */
    private static double linearizedVariance(ArraySample sample, double[] weights, double[] changes) {
        double size = 0;
        for (int at = 0; at < changes.length; at++) {
            size += weights[at];
            changes[at] = weights[at] > 0 ? changes[at] : 0;
        }
        return (size - 1) * (size - 1) * sample.varianceOfMean(changes);
    }

    @Override
    public double tolerance(Observations data) {
        return isLinear()
                ? data.roundingError() * (formula.statistic() == Statistic.SUM ? data.size() : 1)
                : formula.bind(Values.of(data.values())).roundingError(Values.ones(data.size()));
    }

    @Override
    public String whyUndefined() {
        return formula.whyUndefined(1);
    }

    @Override
    public boolean isLinear() {
        return Set.of(Statistic.MEAN, Statistic.PROPORTION, Statistic.SUM).contains(formula.statistic());
    }

    @Override
    public boolean isSmooth() {
        return formula.isSmooth();
    }

    @Override
    public double lowest(double estimate) {
        return formula.lowest();
    }

    @Override
    public double highest() {
        return formula.highest();
    }
}
