package org.redraw.engine.permutation;

import java.util.Optional;
import java.util.function.Supplier;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.scheme.Arrangements;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** Chooses how a test's statistic is computed on arrangements of single rows. */
final class RowStatistics {
    private final PermutationDesign design;
    private final StatisticSpec spec;
    private final Correction correction;
    private final Values values;
    private final Trials trials;
    private final Arrangements arrangements;

    RowStatistics(PermutationDesign design, Values values, Trials trials) {
        this.design = design;
        this.spec = design.spec();
        this.correction = design.correction();
        this.values = values;
        this.trials = trials;
        this.arrangements = trials.arrangements();
    }

    Hypothesis test() {
        Supplier<TestStatistic> statistic = bind();
        Optional<TwoSampleSplits> ofRanks =
                trials.randomSplits().filter(any -> spec.is(PermutationForm.RANK_SUM) && correction == Correction.NONE);
        return new Hypothesis(
                trials,
                ObservedValue.of(statistic.get(), arrangements.identity()),
                () -> ofRanks.map(splits -> SubsetSums.ofRanks(pool(values).values, splits, trials))
                        .orElseGet(() -> trials.ofOrders(statistic)));
    }

    /** Prepares the data once, and makes a statistic for each thread. */
    private Supplier<TestStatistic> bind() {
        if (spec.is(Statistic.Trait.LABELS)) {
            return () -> LabelTable.of(values, design.levels(values.size()));
        }
        boolean association = design.kind() == PermutationDesign.Kind.ASSOCIATION;
        if (design.comparesAComposite() || (association && spec.permutations().isEmpty())) {
            Values moved = correction == Correction.ALIGNED ? rankedWithinSamples() : values;
            return () -> new MovedRows(spec, moved, correction == Correction.STUDENTIZED);
        }
        if (association) {
            TestStatistic shared = correction == Correction.STUDENTIZED
                    ? new StudentizedAssociation(spec, values, design.levels(values.size()))
                    : new Association(spec, values, arrangements);
            return () -> shared;
        }
        if (spec.is(PermutationForm.SIGN)) {
            Pool signs = Pool.ofSigns(values);
            return () -> new SampleSums(PermutationForm.RANK_SUM, signs, arrangements);
        }
        return correction == Correction.NONE ? plain(pool(values)) : corrected();
    }

    /** Samples at other levels would give their pool a correlation of its own. */
    private Values rankedWithinSamples() {
        double[] x = new double[values.size()];
        double[] y = new double[x.length];
        for (int sample = 0; sample < values.samples(); sample++) {
            Values own = values.only(sample);
            double[] first = Ordering.midRanks(own.x());
            double[] second = Ordering.midRanks(own.y());
            for (int row = 0; row < first.length; row++) {
                x[values.start(sample) + row] = (first[row] - 0.5) / first.length;
                y[values.start(sample) + row] = (second[row] - 0.5) / first.length;
            }
        }
        return new Values(x, y, values.starts());
    }

    private Pool pool(Values of) {
        return Pool.of(of, design.kind() == PermutationDesign.Kind.SIGNS, spec.is(PermutationForm.RANK_SUM));
    }

    private Supplier<TestStatistic> plain(Pool pool) {
        return () -> design.isRatio() || spec.permutations().isEmpty()
                ? new GeneralStatistic(spec, pool)
                : new SampleSums(spec.permutations().get(), pool, arrangements);
    }

    private Supplier<TestStatistic> corrected() {
        Optional<StrataLayout> strata = design.strata();
        if (strata.isPresent() && spec.permutations().isPresent() && values.samples() <= StratifiedSums.MOST_SAMPLES) {
            Pool pool = pool(values);
            return () -> new StratifiedSums(
                    spec.permutations().get(), pool, strata.get(), correction == Correction.STUDENTIZED);
        }
        Pool pool = pool(design.aligned(values));
        if (correction == Correction.ALIGNED) {
            return plain(pool);
        }
        return () -> design.isPivotal() ? new StudentizedMeans(pool) : new StudentizedOrder(spec, pool);
    }
}
