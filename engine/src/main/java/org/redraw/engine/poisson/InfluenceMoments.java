package org.redraw.engine.poisson;

import java.util.ArrayList;
import java.util.List;

/**
 * The rows' first-order parts in an estimate's error (the infinitesimal jackknife), reduced to what BCa needs. Each is NaN where the sums cannot give it, and without a skew the error is only a bound.
 *
 * @param error the root of the sum of their squares, which is the delta method's standard error
 * @param skew the sum of their cubes, in units of that error
 */
record InfluenceMoments(double error, double skew) {
    /** Squares that cancel below this share of their terms leave the cubes fewer than about five digits. */
    private static final double CANCELLATION = 1e-7;

    static final InfluenceMoments UNKNOWN = new InfluenceMoments(Double.NaN, Double.NaN);

    /** A term {@code factor * z^powerX * u^powerY}, where z and u are the columns in standard units. */
    record Monomial(double factor, int powerX, int powerY) {
        Monomial times(Monomial other) {
            return new Monomial(factor * other.factor, powerX + other.powerX, powerY + other.powerY);
        }

        double mean(PowerSums sums) {
            return factor * sums.standardized(powerX, powerY);
        }
    }

    /** For an influence function that is a multiple of the sum of these terms, less its mean. */
    static InfluenceMoments of(PowerSums sums, double multiple, Monomial... uncentred) {
        List<Monomial> terms = new ArrayList<>(List.of(uncentred));
        terms.add(new Monomial(
                -terms.stream().mapToDouble(term -> term.mean(sums)).sum(), 0, 0));
        double squares = 0;
        double magnitude = 0;
        double cubes = 0;
        for (Monomial first : terms) {
            magnitude += first.times(first).mean(sums);
            for (Monomial second : terms) {
                squares += first.times(second).mean(sums);
                for (Monomial third : terms) {
                    cubes += first.times(second).times(third).mean(sums);
                }
            }
        }
        if (magnitude == 0) {
            return new InfluenceMoments(0, 0);
        }
        if (!(squares > CANCELLATION * magnitude && Double.isFinite(cubes))) {
            return UNKNOWN;
        }
        return new InfluenceMoments(
                        Math.sqrt(squares / sums.count()), cubes / squares / Math.sqrt(squares * sums.count()))
                .times(multiple);
    }

    InfluenceMoments times(double factor) {
        return new InfluenceMoments(error * Math.abs(factor), skew * Math.signum(factor));
    }

    /** With the rows of another, independent sample. */
    InfluenceMoments plus(InfluenceMoments other) {
        double both = StrictMath.hypot(error, other.error);
        return both == 0
                ? this
                : new InfluenceMoments(
                        both,
                        skew * StrictMath.pow(error / both, 3) + other.skew * StrictMath.pow(other.error / both, 3));
    }

    double acceleration() {
        return skew / 6;
    }
}
