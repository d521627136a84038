package org.redraw.engine.statistic;

import java.util.function.DoubleSupplier;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.UndefinedException;

/**
 * A statistic on the data as observed.
 *
 * @param tolerance resampled values this close to the estimate are ties
 */
public record Estimate(StatisticSpec spec, Values values, double value, double tolerance) {
    /** Evaluates the formula, and throws {@link UndefinedException} if it has no value on these data. */
    public static Estimate of(StatisticSpec spec, Values values) {
        Estimator estimator = spec.bind(values);
        double[] ones = Vectors.ones(values.size());
        double value = estimator.evaluate(ones);
        double tolerance = requireDefined(spec, values.samples(), value, () -> estimator.roundingError(ones));
        return new Estimate(spec, values, value, tolerance);
    }

    /** Returns the value's rounding error, and throws {@link UndefinedException} unless both are finite. */
    public static double requireDefined(StatisticSpec spec, int samples, double value, DoubleSupplier roundingError) {
        if (!Double.isFinite(value)) {
            throw new UndefinedException(spec.whyUndefined(samples));
        }
        double tolerance = roundingError.getAsDouble();
        if (Double.isInfinite(tolerance)) {
            throw new UndefinedException("The values are too large to compute with. Divide the column by a constant.");
        }
        return tolerance;
    }

    /** A fresh estimator, for one thread. */
    public Estimator estimator() {
        return spec.bind(values);
    }

    /** A resampled value as it is recorded: a tie exactly the estimate, an undefined one NaN. */
    public double snap(double resampled) {
        return FloatingPoint.snap(resampled, value, tolerance);
    }
}
