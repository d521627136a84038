package org.redraw.engine.math;

import org.apache.commons.math3.distribution.TDistribution;

/** Student's t distribution. */
public final class StudentT {
    private static final double ACCURACY = 1e-13;

    private StudentT() {}

    public static double quantile(double probability, double degrees) {
        return degrees == Double.POSITIVE_INFINITY
                ? Normal.quantile(probability)
                : distribution(degrees).inverseCumulativeProbability(probability);
    }

    public static double cumulative(double t, double degrees) {
        return Double.isFinite(t) ? distribution(degrees).cumulativeProbability(t) : (1 + Math.signum(t)) / 2;
    }

    /** Without a generator, whose seeding costs more than a quantile. */
    private static TDistribution distribution(double degrees) {
        return new TDistribution(null, degrees, ACCURACY);
    }
}
