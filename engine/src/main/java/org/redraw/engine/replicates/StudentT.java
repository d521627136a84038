package org.redraw.engine.replicates;

import org.apache.commons.math3.distribution.TDistribution;

/** Student's t distribution. */
public final class StudentT {
    private static final double ACCURACY = 1e-13;

    private StudentT() {}

    public static double quantile(double probability, double degrees) {
        if (probability <= 0 || probability >= 1) {
            return probability <= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return distribution(degrees).inverseCumulativeProbability(probability);
    }

    public static double cumulative(double t, double degrees) {
        if (!Double.isFinite(t)) {
            return (1 + Math.signum(t)) / 2;
        }
        return distribution(degrees).cumulativeProbability(t);
    }

    private static TDistribution distribution(double degrees) {
        // Nothing is sampled, so it needs no generator.
        return new TDistribution(null, degrees, ACCURACY);
    }
}
