package org.redraw.engine.rank;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** A statistic that all analyses share, computed from how often each row was drawn. */
final class EstimatorMeasure implements Measure {
    private static final int FEWEST_ROWS_FOR_OUTLIER = 20;

    /** A row with more than this share of the jackknife variance is an outlier. */
    private static final double DOMINANT_SHARE = 2.0 / 3;

    private final StatisticSpec spec;
    private final Values values;
    private final Supplier<Units> units;
    private final Estimator estimator;
    private final double[] weights;

    EstimatorMeasure(StatisticSpec spec, Values values, Supplier<Units> units) {
        this.units = units;
        this.spec = spec;
        this.values = values;
        this.estimator = spec.bind(values);
        this.weights = new double[values.size()];
    }

    @Override
    public Observed summarize(Notes notes) {
        Estimate estimate = Estimate.of(spec, values);
        return new Observed(
                estimate.value(),
                estimate.tolerance(),
                spec.isSmooth()
                        ? influence(estimate)
                                .map(found -> jackknifeError(found, notes))
                                .orElse(OptionalDouble.empty())
                        : OptionalDouble.empty());
    }

    private Optional<Influence> influence(Estimate estimate) {
        if (values.weights().isPresent()) {
            return Influence.byShortcut(estimate, units.get());
        }
        double[] changes = new double[values.size()];
        Arrays.fill(weights, 1);
        return estimator.deletionChanges(weights, changes)
                ? Optional.of(new Influence(units.get(), changes, 0))
                : Optional.empty();
    }

    private OptionalDouble jackknifeError(Influence influence, Notes notes) {
        if (values.size() >= FEWEST_ROWS_FOR_OUTLIER && influence.largestShare() > DOMINANT_SHARE) {
            notes.warn(
                    Concern.OUTLIERS,
                    "One row makes most of an item's uncertainty, so its ranks hang on how often that row is drawn. Check the data, or rank by a statistic that resists outliers.");
        }
        double error = influence.jackknife().standardError();
        double squares = error * error;
        // Resampling finds the error where the squares overflow, vanish, or cancel in a symmetric sample.
        boolean usable = Double.isFinite(squares)
                && (squares >= Double.MIN_NORMAL
                        || IntStream.range(0, influence.influences().length)
                                .allMatch(unit -> influence.change(unit) == 0));
        return usable ? OptionalDouble.of(error) : OptionalDouble.empty();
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
