package org.redraw.engine.permutation;

import java.util.function.Supplier;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.scheme.CountDeals;
import org.redraw.engine.scheme.Deal;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** A statistic of a {@link Deal} of clusters or counts. An instance belongs to one thread. */
interface DealtStatistic {
    /** NaN where it is undefined. */
    double evaluate(Deal deal);

    ObservedValue observed();

    /** Prepares the data once, and makes a statistic for each thread. */
    static Supplier<DealtStatistic> of(PermutationDesign design, Deals deals, Values values) {
        StatisticSpec spec = design.spec();
        boolean studentized = design.correction() == Correction.STUDENTIZED;
        if (spec.is(Statistic.Trait.LABELS)) {
            return () -> LabelTable.of(deals, values, design.kind());
        }
        DealtPool pool = new DealtPool(deals, values);

        if (design.kind() == PermutationDesign.Kind.ASSOCIATION) {
            return () -> JointEstimator.ofColumns(spec, (CountDeals) deals, values, studentized);
        }
        if (spec.is(PermutationForm.RANK_SUM) && studentized) {
            return () -> new DealtPlacements(deals, pool.values);
        }
        boolean signs = design.kind() == PermutationDesign.Kind.SIGNS;
        if (spec.permutations().isPresent() && !design.isRatio() && !design.comparesAComposite()) {
            PermutationForm form = spec.permutations().get();
            double[] scores = pool.scores(form, signs);
            return () -> new DealtSums(form, pool, scores, signs, studentized);
        }
        if (signs) {
            return () -> JointEstimator.ofSigns(spec, deals, values);
        }
        spec.formula().ifPresent(formula -> requireFreeOfSizes(spec, pool, values));
        Values dealt = design.estimatesWithinStrata() ? pool.levels().aligned(pool.values) : pool.values;
        return () -> studentized && spec.probability().isPresent()
                ? new ClusteredQuantiles(spec.probability().get(), deals, dealt)
                : new DealtEstimator(spec, deals, dealt, studentized);
    }

    /** A sum in a formula is scaled to the whole pool, so only a formula in which that cancels keeps its meaning. */
    private static void requireFreeOfSizes(StatisticSpec spec, DealtPool pool, Values values) {
        double[] weights = new double[pool.totals.length];
        pool.deals.weigh(pool.deals.observed(), 0, weights, 0);
        Estimate own = Estimate.of(spec, values.only(0));
        if (Math.abs(spec.bind(pool.values).evaluate(weights) - own.value())
                > 1e-7 * Math.abs(own.value()) + own.tolerance()) {
            throw new UndefinedException(
                    "The formula depends on the samples' sizes, which cannot be permuted with clusters or large counts. Write it with means in place of sums, or use the bootstrap test.");
        }
    }
}
