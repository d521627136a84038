package org.redraw.engine.rank;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.Values;

/** A statistic that all analyses share, computed from how often each row was drawn. */
final class FormulaMeasure implements Measure {
    private final Formula formula;
    private final Values values;
    private final Estimator estimator;
    private final double[] weights;

    FormulaMeasure(Formula formula, Values values) {
        this.formula = formula;
        this.values = values;
        this.estimator = formula.bind(values);
        this.weights = new double[values.size()];
    }

    @Override
    public Summary summarize() {
        Estimate estimate = Estimate.of(formula, values);
        return new Summary(estimate.value(), estimate.tolerance(), jackknifeError());
    }

    private OptionalDouble jackknifeError() {
        int size = values.size();
        double[] changes = new double[size];
        Arrays.fill(weights, 1);
        if (!formula.isSmooth() || !estimator.deletionChanges(weights, changes)) {
            return OptionalDouble.empty();
        }
        double mean = 0;
        for (double change : changes) {
            mean += change;
        }
        mean /= size;
        double squares = 0;
        for (double change : changes) {
            squares += (change - mean) * (change - mean);
        }
        return Double.isFinite(squares)
                ? OptionalDouble.of(Math.sqrt(squares * (size - 1) / size))
                : OptionalDouble.empty();
    }

    @Override
    public double of(DrawnRows resample) {
        Arrays.fill(weights, 0);
        int[] rows = resample.rows();
        for (int i = resample.size() - 1; i >= 0; i--) {
            weights[rows[i]]++;
        }
        double value = estimator.evaluate(weights);
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
