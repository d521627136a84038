package org.redraw.engine.array;

import java.util.function.Supplier;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/** A statistic of one column, on all values of the array. */
record ColumnStatistic(StatisticSpec spec) implements ArrayEstimand {
    static final ColumnStatistic MEAN = new ColumnStatistic(StatisticSpec.of(Statistic.MEAN));

    @Override
    public String label() {
        return spec.label();
    }

    @Override
    public Supplier<Reading> bind(ArraySample sample, boolean withVariance) {
        if (isLinear()) {
            double factor = spec.is(SumForm.SUM) ? sample.pool().length : 1;
            return () -> {
                Reading mean = sample.mean();
                return new Reading(factor * mean.value(), factor * factor * mean.variance());
            };
        }
        Estimator estimator = spec.bind(Values.of(sample.pool()));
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
                ? data.roundingError() * (spec.is(SumForm.SUM) ? data.size() : 1)
                : spec.bind(Values.of(data.values())).roundingError(Vectors.ones(data.size()));
    }

    @Override
    public String whyUndefined() {
        return spec.whyUndefined(1);
    }

    @Override
    public boolean isLinear() {
        return spec.isAdditive();
    }

    @Override
    public boolean isSmooth() {
        return spec.isSmooth();
    }

    @Override
    public double lowest(double estimate) {
        return spec.lowest();
    }

    @Override
    public double highest() {
        return spec.highest();
    }

    Estimate estimate(Observations data) {
        return Estimate.of(spec, Values.of(data.values()));
    }
}
