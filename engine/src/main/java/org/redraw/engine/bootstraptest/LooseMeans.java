package org.redraw.engine.bootstraptest;

import java.util.stream.Stream;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.diagnosis.SmallSample;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/**
 * Two samples' values of a quotient, formula or covariance that rests on an imprecise mean. Each sample's error then grows with its own
 * estimate, so their studentized difference is no pivot.
 */
final class LooseMeans {
    /** A sentence without its end. */
    static final String CAUSE = "The statistic rests on a mean that is imprecise for its size";

    /** At a relative error of 0.12 the shifted test rejects 0.09, and the excess goes with the square. */
    private static final double HARMLESS_ERROR = 0.07;

    /** A covariance is a mean of products, and imprecise below this many units in a sample. */
    private static final int FEWEST_FOR_A_COVARIANCE = 50;

    private static final int FEWEST_FOR_A_VARIANCE = 30;

    private LooseMeans() {}

    static boolean areIn(TermData data) {
        if (!comparesTwo(data) || !data.spec().isSmooth()) {
            return false;
        }
        return data.spec().is(PermutationForm.COVARIANCE)
                ? data.units().smallestSample() < FEWEST_FOR_A_COVARIANCE
                : averaged(data.spec(), data.values())
                        .anyMatch(values -> isLoose(values, data.units(), 0) || isLoose(values, data.units(), 1));
    }

    private static boolean comparesTwo(TermData data) {
        return data.values().samples() == 2 && data.units().survey().isEmpty();
    }

    /** The columns whose means are denominators, or parts of a formula that is not linear. */
    private static Stream<Values> averaged(StatisticSpec spec, Values values) {
        if (spec.formula().isPresent()) {
            Formula formula = spec.formula().get();
            boolean linear = formula.expression()
                    .fraction(formula.parts().size())
                    .filter(fraction -> fraction.denominator().isConstant())
                    .isPresent();
            return formula.used()
                    .flatMap(part -> part.spec().isAdditive() && !linear
                            ? Stream.of(formula.values(part, values))
                            : averaged(part.spec(), formula.values(part, values)));
        }
        if (spec.is(SumForm.RATIO_OF_MEANS)) {
            return Stream.of(values.withX(values.y()));
        }
        return spec.is(SumForm.COEFFICIENT_OF_VARIATION) ? Stream.of(values) : Stream.empty();
    }

    private static boolean isLoose(Values values, Units units, int sample) {
        Estimate mean = Estimate.of(StatisticSpec.of(Statistic.MEAN), values.only(sample));
        return Influence.byShortcut(mean, units.only(values, sample))
                .filter(Influence::isDefined)
                .filter(influence -> influence.jackknife().standardError() > HARMLESS_ERROR * Math.abs(mean.value()))
                .isPresent();
    }

    /** For where no other test can stand in. */
    static void check(TermData data, Notes notes) {
        if (areIn(data)) {
            notes.warn(
                    Concern.WEAK_DENOMINATOR,
                    CAUSE
                            + ", so the p-value can be far too small. Use the permutation test, or Bootstrap's automatic interval.");
        }
        Statistic statistic = data.spec().statistic();
        // Pooling would mix the samples' locations into their variances.
        if (comparesTwo(data)
                && (statistic == Statistic.VARIANCE || statistic == Statistic.POPULATION_VARIANCE)
                && data.spec().contrast() == Contrast.DIFFERENCE
                && data.units().smallestSample() < FEWEST_FOR_A_VARIANCE) {
            SmallSample.warn(
                    FEWEST_FOR_A_VARIANCE,
                    data.units().areRows() ? "row" : "cluster",
                    "Compare the samples' sd instead.",
                    notes);
        }
    }
}
