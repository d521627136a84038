package org.redraw.engine.math;

import org.apache.commons.math3.special.Gamma;

/** A standardized sum of which the skewness is known too, taken as a shifted gamma variable. */
public final class SkewedNormal {
    private static final double NEGLIGIBLE_SKEWNESS = 0.01;

    private SkewedNormal() {}

    /** The chance of a value above z. It is never below the normal one, since a short tail is the less certain part. */
    public static double upperTail(double z, double skewness) {
        double normal = Normal.cumulative(-z);
        if (!(Math.abs(skewness) > NEGLIGIBLE_SKEWNESS && Double.isFinite(z * skewness))) {
            return normal;
        }
        double shape = 4 / (skewness * skewness);
        double above = Gamma.regularizedGammaQ(shape, Math.max(0, shape + 2 * z / skewness));
        return Math.max(normal, skewness > 0 ? above : 1 - above);
    }
}
