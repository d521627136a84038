package org.redraw.engine.model;

import java.util.List;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.expression.Fraction;
import org.redraw.engine.inference.End;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.math.Vectors;

/** Fieller's confidence set for a ratio: the values r at which the t test accepts numerator - r * denominator = 0. */
public final class Fieller {
    private final double estimate;
    private final int degrees;
    private final double denominator;
    // The classical covariance of the denominator and of the gap, which is numerator - estimate * denominator.
    private final double gapVariance;
    private final double covariance;
    private final double denominatorVariance;

    Fieller(Fraction ratio, double estimate, LinearModel model) {
        double[] gap = model.direction(
                ratio.numerator().plus(-estimate, ratio.denominator()).weights());
        double[] below = model.direction(ratio.denominator().weights());
        double variance = model.sigma() * model.sigma();
        this.estimate = estimate;
        this.degrees = model.size() - model.rank();
        this.denominator = ratio.denominator().value(model.coefficients());
        this.gapVariance = variance * Vectors.dot(gap, gap);
        this.covariance = variance * Vectors.dot(gap, below);
        this.denominatorVariance = variance * Vectors.dot(below, below);
    }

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
}
