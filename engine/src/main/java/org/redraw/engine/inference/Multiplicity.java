package org.redraw.engine.inference;

import java.util.function.DoubleUnaryOperator;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.math.Normal;

/**
 * What a family of comparisons costs each of them. It maps the chance that one errs to the chance that any does, so
 * an adjusted p-value is below 1 - level just when the simultaneous interval excludes the null value.
 */
public final class Multiplicity {
    /** The integrand is smooth and vanishes at both ends, so the trapezoid rule has ten digits at this step. */
    private static final double STEP = 0.125;

    /** Below this the normal quantile loses its digits, and Bonferroni's bound is as good. */
    private static final double TINY = 1e-12;

    private static final double REACH = 8;
    private static final int MOST_ROUNDS = 500;

    private final DoubleUnaryOperator anyErrs;

    private Multiplicity(DoubleUnaryOperator anyErrs) {
        this.anyErrs = anyErrs;
    }

    /** Under any dependence: Šidák's bound for two-sided comparisons of normal estimates, Bonferroni's for one-sided. */
    public static Multiplicity of(int comparisons, Alternative alternative) {
        return new Multiplicity(
                alternative == Alternative.TWO_SIDED
                        ? p -> -Math.expm1(comparisons * Math.log1p(-p))
                        : p -> Math.min(1, comparisons * p));
    }

    /** All pairs of independent samples: Tukey and Kramer's bound, from the range of that many normal values. */
    public static Multiplicity ofPairs(int samples, Alternative alternative) {
        return samples > 2 && alternative == Alternative.TWO_SIDED
                ? new Multiplicity(p -> p > TINY
                        ? rangeExceeds(samples, -Math.sqrt(2) * Normal.quantile(p / 2))
                        : p * samples * (samples - 1) / 2)
                : of(samples * (samples - 1) / 2, alternative);
    }

    /** Integrates over the largest value, in a form that keeps the digits of a small chance. */
    private static double rangeExceeds(int samples, double width) {
        double sum = 0;
        for (double largest = -REACH; largest < width / 2 + REACH; largest += STEP) {
            double below = Normal.cumulative(largest);
            double farBelow = Math.min(1, Normal.cumulative(largest - width) / below);
            sum -= Math.exp(-largest * largest / 2)
                    * Math.pow(below, samples - 1)
                    * Math.expm1((samples - 1) * Math.log1p(-farBelow));
        }
        return Math.min(1, samples * sum * STEP / Math.sqrt(2 * Math.PI));
    }

    public double adjust(double pValue) {
        return Double.isNaN(pValue) ? pValue : Math.max(pValue, anyErrs.applyAsDouble(pValue));
    }

    /** The tails of each interval that give the family these. */
    public Tails tails(Tails family) {
        double wanted = 1 - family.level();
        double single = wanted;
        // The map is concave, so scaling by its shortfall closes in from above.
        for (int round = 0; round < MOST_ROUNDS && adjust(single) > wanted * (1 + 1e-10); round++) {
            single *= wanted / adjust(single);
        }
        return single == wanted ? family : new Tails(1 - single, family.alternative());
    }
}
