package org.redraw.engine.rank;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.RankStatistic;
import org.redraw.engine.inference.Leeway;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.scheme.CountedDraws;
import org.redraw.engine.scheme.Families;
import org.redraw.engine.scheme.FittedFamily;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Column;

/**
 * An item that is measured in rows, and resampled from them.
 *
 * @param synchronous whether it draws the same rows of the panel as every other item
 */
record SampledItem(String label, Column column, MeasuredRows panel, Criterion criterion, boolean synchronous)
        implements RankedItem {
    private static final int PILOT_REPLICATES = 200;

    @Override
    public Observation observe(RandomStream pilot, Runner runner, Notes notes) {
        MeasuredRows own = panel.completeIn(column, notes);
        if (Collections.min(own.sizes()) < criterion.fewest()) {
            throw new UndefinedException("The " + criterion.label() + " needs at least " + criterion.fewest() + " rows"
                    + (own.sizes().size() > 1 ? " in each class." : "."));
        }
        Values values = criterion.read(column, own);
        Measure measure = criterion.bind(values, own);
        Measure.Observed summary = measure.summarize(notes);
        // An item that the family cannot produce is left out here, before any resample.
        criterion.family().ifPresent(family -> Families.fit(family, values.x()));
        double error = own.observations() < 2
                ? Double.NaN
                : summary.standardError().orElseGet(() -> pilotError(measure, own, pilot, runner));
        if (synchronous && own.rows().length < panel.rows().length) {
            notes.remark("A drawn row counts only for the items that have a value in it.");
        }
        return new Observation(
                summary.estimate(), error, summary.tolerance(), own.observations(), pools(synchronous ? panel : own));
    }

    private double pilotError(Measure measure, MeasuredRows own, RandomStream pilot, Runner runner) {
        ToDoubleFunction<UniformRandomProvider> resampler = own.counts().isPresent()
                ? counted(own, own, 1)
                : drawn(measure::of, new DrawnRows(pools(own), 1, null));
        Distribution distribution = new Distribution(RankedItem.draw(resampler, PILOT_REPLICATES, pilot, runner));
        return distribution.size() < 2 ? Double.NaN : distribution.sd();
    }

    private Pools pools(MeasuredRows drawnFrom) {
        return new Pools(drawnFrom.sizes(), criterion.fewest());
    }

    @Override
    public ToDoubleFunction<UniformRandomProvider> resampler(double fraction) {
        MeasuredRows own = panel.completeIn(column, new Notes());
        if (criterion.family().isPresent()) {
            return generator(own, fraction);
        }
        if (own.counts().isPresent()) {
            return counted(synchronous ? panel : own, own, fraction);
        }
        ToDoubleFunction<DrawnRows> measure = criterion.onResamples(column, own);
        DrawnRows resample = synchronous && own.rows().length < panel.rows().length
                ? new DrawnRows(pools(panel), fraction, panel.placesIn(column))
                : new DrawnRows(pools(own), fraction, null);
        return drawn(measure, resample);
    }

    private static ToDoubleFunction<UniformRandomProvider> drawn(
            ToDoubleFunction<DrawnRows> measure, DrawnRows resample) {
        return random -> resample.draw(random).size() == 0 ? Double.NaN : measure.applyAsDouble(resample);
    }

    /** Its time follows the rows, not their counts. */
    private ToDoubleFunction<UniformRandomProvider> counted(MeasuredRows drawnFrom, MeasuredRows own, double fraction) {
        long size = pools(drawnFrom).drawn(fraction);
        CountedDraws draws = new CountedDraws(drawnFrom.units(), new long[] {size});
        int[] places = drawnFrom.placesIn(column);
        double[] drawn = new double[places.length];
        double[] factors = new double[own.rows().length];

        Estimator estimator = criterion.spec().orElseThrow().bind(criterion.read(column, own));
        return random -> {
            Arrays.fill(drawn, 0);
            draws.count(random, drawn);
            for (int row = 0; row < places.length; row++) {
                if (places[row] >= 0) {
                    factors[places[row]] = drawn[row];
                }
            }
            return estimator.evaluate(factors);
        };
    }

    @Override
    public RandomStream stream(RandomStream group) {
        return synchronous ? group : RankedItem.super.stream(group);
    }

    private ToDoubleFunction<UniformRandomProvider> generator(MeasuredRows own, double fraction) {
        FittedFamily fitted = Families.fit(
                criterion.family().orElseThrow(), criterion.read(column, own).x());
        double[] drawn = new double[(int) pools(own).drawn(fraction)];
        double[] ones = Vectors.ones(drawn.length);
        // A sum keeps the size that it has in the data.
        double factor = criterion.spec().orElseThrow().is(SumForm.SUM) ? (double) own.observations() / drawn.length : 1;
        Estimator estimator = criterion.spec().orElseThrow().bind(Values.of(drawn));
        return random -> {
            DoubleSupplier sampler = fitted.sampler(random);
            Arrays.setAll(drawn, row -> sampler.getAsDouble());
            estimator.reload();
            return factor * estimator.evaluate(ones);
        };
    }

    @Override
    public Leeway leeway(Observation observation, Notes notes) {
        double estimate = observation.estimate();
        double error = observation.standardError();
        Leeway plain = Leeway.student(estimate, error, observation.rows() - 1.0);
        if (Double.isNaN(error) || criterion.statistic() == RankStatistic.T) {
            return plain;
        }
        MeasuredRows own = panel.completeIn(column, new Notes());
        return criterion
                .spec()
                .flatMap(spec -> Leeway.of(spec, criterion.read(column, own), own.units(), error, new Notes()))
                .orElseGet(() -> {
                    notes.warn(
                            Concern.UNSMOOTH,
                            "The confidence sets of the " + criterion.label()
                                    + " rest on its standard error alone, so they can be too narrow with few rows or many ties. Rank by a mean, a quantile, the sd or a correlation to be sure of the level.");
                    return estimate > 0
                                    && criterion
                                            .spec()
                                            .filter(spec -> spec.lowest() == 0)
                                            .isPresent()
                            ? Leeway.onLogarithms(estimate, error, observation.rows() - 1.0)
                            : plain;
                });
    }

    /** An observation's part in the error of the item's mean or sum, for all rows of the panel. */
    double[] partsOfMean(Observation observation) {
        Values values = values();
        double size = (double) observation.rows();
        boolean sum = criterion.spec().orElseThrow().is(SumForm.SUM);
        double mean = observation.estimate() / (sum ? size : 1);
        double[] weights = values.counts().isPresent() ? Vectors.ones(values.size()) : values.rowWeights();
        double factor = (sum ? size : 1) / Vectors.mean(weights) / Math.sqrt(size * Math.max(1, size - 1));
        return Arrays.stream(panel.placesIn(column))
                .mapToDouble(place -> place < 0 ? 0 : factor * weights[place] * (values.x()[place] - mean))
                .toArray();
    }

    /** In the rows where it has a value. */
    Values values() {
        return criterion.read(column, panel.completeIn(column, new Notes()));
    }
}
