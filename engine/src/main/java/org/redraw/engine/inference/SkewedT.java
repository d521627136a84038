package org.redraw.engine.inference;

import java.util.Arrays;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.IntervalScale;

/**
 * Student's interval on a suitable scale, with the next term of the pivot's Cornish-Fisher expansion. An end is
 * estimate + s(t + (2tz + 1)A), where t and z are Student's and the normal quantile and s is the error. With a the
 * acceleration, A is a(1 + 30|a|) towards the long tail and a/(1 + 30|a|) away from it. An sd's ends are
 * sd exp(st + s²(2.5z² + 1)) above and sd exp(st + 0.6s²) below.
 *
 * @param error the standard error on that scale
 * @param acceleration a sixth of the estimate's skewness, as in BCa
 */
public record SkewedT(IntervalScale scale, double estimate, double error, double degrees, double acceleration) {
    /**
     * A skew that shows in few units is mostly understated, or else one outlier of a symmetric population. So it counts
     * more towards its long tail and less towards the other, by a factor that nears 1 as the sample grows. This and the
     * spread's two constants are tuned on the yardstick study, and confirmed on its other populations.
     */
    private static final double DOUBT = 30;

    private static final double SPREAD_UPWARDS = 2.5;
    private static final double SPREAD_DOWNWARDS = 0.6;

    /** For an estimate whose error is, to first order, the sum of these parts of its units. */
    public static SkewedT ofInfluences(double estimate, double error, double degrees, double[] influences) {
        double[] changes = Arrays.stream(influences).map(part -> -part).toArray();
        double acceleration = new Influence(Units.ofRows(0, changes.length), changes, 0).acceleration();
        return new SkewedT(IntervalScale.LINEAR, estimate, error, degrees, acceleration);
    }

    public Interval interval(Tails tails) {
        Interval ends = bound().interval(tails);
        return new Interval(ends.name(), ends.accuracy(), ends.pieces(), plainError(), degrees, Double.NaN);
    }

    /** In the estimate's own units. */
    double plainError() {
        return error / scale.slope(estimate);
    }

    /** Those of the difference of two independent estimates. */
    public static double welchDegrees(double error, double degrees, double otherError, double otherDegrees) {
        double share = Math.pow(error / Math.hypot(error, otherError), 2);
        return Double.isNaN(share)
                ? Math.min(degrees, otherDegrees)
                : 1 / (share * share / degrees + (1 - share) * (1 - share) / otherDegrees);
    }

    SkewedT withDegrees(double other) {
        return new SkewedT(scale, estimate, error, other, acceleration);
    }

    Bound bound() {
        String name =
                switch (scale) {
                    case LINEAR -> "skew-corrected t";
                    case LOGARITHM -> "skew-corrected t on logs";
                    case SPREAD, SQUARED_SPREAD -> "kurtosis-corrected on logs";
                    case CORRELATION -> "t on Fisher's z";
                };
        return new Bound(
                name, Accuracy.STUDENTIZED, estimate, probability -> scale.moved(estimate, error * pivot(probability)));
    }

    private double pivot(double probability) {
        double t = StudentT.quantile(probability, degrees);
        double z = Normal.quantile(probability);
        if (scale.isSpread()) {
            // Squares are skewed in proportion to their scatter, which a sample shows far better than their skew.
            return t + error * (z > 0 ? SPREAD_UPWARDS * z * z + 1 : SPREAD_DOWNWARDS);
        }
        if (scale == IntervalScale.CORRELATION || Double.isNaN(acceleration)) {
            return t;
        }
        double doubt = 1 + DOUBT * Math.abs(acceleration);
        return t + (2 * t * z + 1) * (acceleration * z > 0 ? acceleration * doubt : acceleration / doubt);
    }
}
