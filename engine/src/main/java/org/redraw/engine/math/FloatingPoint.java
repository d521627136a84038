package org.redraw.engine.math;

import java.math.BigDecimal;

/** What floating point does to decimal data. */
public final class FloatingPoint {
    public static final double EPSILON = Math.ulp(1.0);

    /** A downdated sum below this share of the whole has lost too many digits. */
    public static final double CANCELLATION = 1e-4;

    private FloatingPoint() {}

    /** Bounds the error of an average: from storing values of this magnitude, and from summing their deviations. */
    public static double error(double magnitude, double spread, double count) {
        return EPSILON * (2 * magnitude + (4 + count) * spread);
    }

    /** Subtracts as on paper: 1.1 - 1 and 2.2 - 2.1 give the same number. */
    public static double decimalDifference(double minuend, double subtrahend) {
        return BigDecimal.valueOf(minuend)
                .subtract(BigDecimal.valueOf(subtrahend))
                .doubleValue();
    }

    /** The value, or the target if only rounding tells them apart; NaN for any undefined value. */
    public static double snap(double value, double target, double tolerance) {
        if (!Double.isFinite(value)) {
            return Double.NaN;
        }
        return Math.abs(value - target) <= tolerance ? target : value;
    }

    /** As {@link #snap}, but an infinite value still has its place in an order. */
    public static double snapOrInfinite(double value, double target, double tolerance) {
        return Double.isInfinite(value) ? value : snap(value, target, tolerance);
    }
}
