package org.redraw.engine.rank;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.redraw.engine.result.Notes;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.Values;

/** A statistic that all analyses share, computed from how often each row was drawn. */
final class FormulaMeasure implements Measure {
    private static final int FEWEST_ROWS_FOR_OUTLIER = 20;

    /** A row with more than this share of the jackknife variance is an outlier. */
    private static final double DOMINANT_SHARE = 2.0 / 3;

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
    public Summary summarize(Notes notes) {
        Estimate estimate = Estimate.of(formula, values);
        return new Summary(estimate.value(), estimate.tolerance(), jackknifeError(notes));
    }

    private OptionalDouble jackknifeError(Notes notes) {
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
        double largest = 0;
        for (double change : changes) {
            double square = (change - mean) * (change - mean);
            squares += square;
            if (square > largest) {
                largest = square;
            }
        }
        if (size >= FEWEST_ROWS_FOR_OUTLIER && largest > DOMINANT_SHARE * squares) {
            notes.warn(
                    "One row makes most of an item's uncertainty, so its ranks hang on how often that row is drawn. Check the data, or rank by a statistic that resists outliers.");
        }
        // Resampling finds the error where the squares overflow, vanish, or cancel in a symmetric sample.
        boolean usable = Double.isFinite(squares)
                && (squares >= Double.MIN_NORMAL || Arrays.stream(changes).allMatch(change -> change == 0));
        return usable ? OptionalDouble.of(Math.sqrt(squares * (size - 1) / size)) : OptionalDouble.empty();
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
