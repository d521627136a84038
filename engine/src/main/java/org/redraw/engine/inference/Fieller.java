package org.redraw.engine.inference;

import java.util.List;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.math.StudentT;

/**
 * Fieller's confidence set for a ratio: the values r at which the t test accepts numerator - r * denominator = 0.
 *
 * @param gapVariance the variance of the gap, which is numerator - estimate * denominator
 * @param covariance that of the gap and the denominator
 */
public record Fieller(
        double estimate,
        double denominator,
        double gapVariance,
        double covariance,
        double denominatorVariance,
        double degrees) {
    public static final String NAME = "Fieller";

    /** The t statistic for a value of the ratio; positive if the estimate is above it. */
    public double statistic(double value) {
        double shift = value - estimate;
        return -shift
                * Math.abs(denominator)
                / Math.sqrt(gapVariance - 2 * shift * covariance + shift * shift * denominatorVariance);
    }

    /** One interval, two rays, or the whole line. A one-sided set is the whole line unless the denominator is significant. */
    public List<Limits> pieces(Tails tails) {
        if (isBounded(tails)) {
            return List.of(tails.limits(probability -> End.exact(root(StudentT.quantile(probability, degrees)))));
        }
        double low = root(critical(tails));
        double high = root(-critical(tails));
        if (tails.alternative() != Alternative.TWO_SIDED || !(low < high)) {
            return List.of(Limits.exact(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        }
        return List.of(Limits.exact(Double.NEGATIVE_INFINITY, low), Limits.exact(high, Double.POSITIVE_INFINITY));
    }

    /** Whether the denominator differs from 0 at this level. */
    public boolean isBounded(Tails tails) {
        return curvature(critical(tails)) > 0;
    }

    private double critical(Tails tails) {
        return StudentT.quantile(1 - tails.each(), degrees);
    }

    private double curvature(double t) {
        return denominator * denominator - t * t * denominatorVariance;
    }

    private double root(double t) {
        double discriminant = t * t * covariance * covariance + curvature(t) * gapVariance;
        return estimate + (t * Math.sqrt(discriminant) - t * t * covariance) / curvature(t);
    }

    /** A one-sided test has to know the denominator's sign, so it is no surer than that sign is. */
    public double pValue(double nullValue, Tails tails) {
        double ofGap = tails.studentP(statistic(nullValue), degrees);
        return tails.alternative() == Alternative.TWO_SIDED
                ? ofGap
                : Math.max(ofGap, StudentT.cumulative(-denominatorErrors(), degrees));
    }

    /** How far the denominator is from 0, in its standard errors. */
    public double denominatorErrors() {
        return Math.abs(denominator) / Math.sqrt(denominatorVariance);
    }
}
