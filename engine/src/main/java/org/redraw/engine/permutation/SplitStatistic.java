package org.redraw.engine.permutation;

import java.util.Optional;
import java.util.function.Supplier;
import org.redraw.engine.statistic.Values;

/** A statistic of random {@link TwoSampleSplits}, prepared once for every shift of the first sample. Threads share one. */
interface SplitStatistic {
    double observed(double shift);

    Replication replication(double shift);

    /** Empty where each arrangement has to be evaluated on its rows. */
    static Optional<Supplier<SplitStatistic>> of(PermutationDesign design, Values values, Trials trials) {
        Optional<TwoSampleSplits> drawn = trials.randomSplits();
        if (drawn.isEmpty() || design.isRatio()) {
            return Optional.empty();
        }
        TwoSampleSplits splits = drawn.get();
        Optional<Double> probability = design.spec().probability();
        if (probability.isPresent()) {
            boolean studentized = design.correction() == Correction.STUDENTIZED;
            return Optional.of(() -> new SplitQuantiles(probability.get(), studentized, values, splits, trials));
        }
        return design.spec()
                .permutations()
                .filter(form -> SplitMoments.suits(form, values))
                .map(form ->
                        () -> new SplitMoments(form, design.correction() == Correction.SKEW, values, splits, trials));
    }
}
