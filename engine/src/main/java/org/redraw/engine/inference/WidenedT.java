package org.redraw.engine.inference;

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
        return Interval.of("t, widened for skew", guarded().interval(tails).pieces())
                .with(Accuracy.STUDENTIZED);
    }

    public double pValue(double nullValue, Tails tails) {
        return tails.studentP(guarded().statistic(nullValue), degrees);
    }

    private GuardedT guarded() {
        double rate = RATE * lean * pooledError;
        return new GuardedT(estimate, error, degrees, Math.max(0, -rate), Math.max(0, rate), lean / 6, 0);
    }
}
