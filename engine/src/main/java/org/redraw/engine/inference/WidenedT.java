package org.redraw.engine.inference;

import org.redraw.engine.math.StudentT;

/**
 * Student's interval for a skewed estimate. On the side of the long tail, the variance rises in step with the distance
 * from the estimate; the other end stays.
 *
 * @param pooledError the standard error by the spread of all errors, which unlike the other is never near 0 by chance
 * @param lean the estimate's skewness
 */
public record WidenedT(double estimate, double error, double degrees, double pooledError, double lean) {
    /** At the full rate, as in a score test, the long side would miss far less often than it may. */
    private static final double RATE = 0.6;

    public Interval interval(Tails tails) {
        Limits limits = tails.limits(probability -> {
            double t = StudentT.quantile(probability, degrees);
            double half = pooledError * Math.max(0, RATE * lean * t) / 2;
            return End.exact(estimate + t * (half + Math.hypot(half, error)));
        });
        return Interval.of("t, widened for skew", limits).with(Accuracy.STUDENTIZED);
    }

    public double pValue(double nullValue, Tails tails) {
        double shift = (nullValue - estimate) / pooledError;
        double variance = Math.pow(error / pooledError, 2) + Math.max(0, RATE * lean * shift);
        return tails.studentP(shift == 0 ? 0 : -shift / Math.sqrt(variance), degrees);
    }
}
