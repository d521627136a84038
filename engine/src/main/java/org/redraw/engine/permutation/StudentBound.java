package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.Optional;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.Values;

/**
 * A lower bound on the p-value of two samples, of which a small one is the wider. Its few values then often lie on one
 * side of all others by chance, which no other arrangement repeats, and so even a studentized permutation test rejects
 * too often. Student's distribution allows for that. Taking the larger p-value keeps the level of both tests.
 *
 * @param degrees Satterthwaite's; infinite where the t of clusters is on the normal scale
 */
record StudentBound(double degrees) {
    private static final int FEWEST_UNITS = 3;
    /** From here on the correction for skew suffices. */
    private static final int AMPLE_UNITS = 20;

    private static final double SIZE_RATIO = 1.5;
    private static final double VARIANCE_RATIO = 2;

    /** Empty for any statistic but t, and where permuting holds its level. */
    static Optional<StudentBound> of(PermutationDesign design, Values values) {
        if (values.samples() != 2
                || !design.spec().is(PermutationForm.WELCH_T)
                || design.strata().isPresent()
                || (!design.isClustered() && Corrections.isDichotomous(values))) {
            return Optional.empty();
        }
        Values outline = design.outline(values);
        int fewest = outline.smallestSample();
        if (fewest < FEWEST_UNITS || fewest >= AMPLE_UNITS || !isSmallerWider(outline)) {
            return Optional.empty();
        }
        double[] variances = new double[2];
        Arrays.setAll(variances, sample -> variance(outline, sample) / outline.sampleSize(sample));
        return Optional.of(new StudentBound(
                design.correction() == Correction.STUDENTIZED
                        ? Double.POSITIVE_INFINITY
                        : Locations.degrees(variances, sample -> outline.sampleSize(sample) - 1)));
    }

    /** Of two samples. It asks for no evidence: the spread looks smallest just when the test would err. */
    static boolean isSmallerWider(Values values) {
        int smaller = values.sampleSize(0) < values.sampleSize(1) ? 0 : 1;
        return SIZE_RATIO * values.sampleSize(smaller) <= values.sampleSize(1 - smaller)
                && variance(values, smaller) > VARIANCE_RATIO * variance(values, 1 - smaller);
    }

    private static double variance(Values values, int sample) {
        return Math.pow(new Distribution(values.x(sample)).sd(), 2);
    }

    /** The chance of a statistic below this one. */
    double below(double statistic) {
        return Double.isFinite(degrees) ? StudentT.cumulative(statistic, degrees) : Normal.cumulative(statistic);
    }
}
