package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.Optional;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Bisection;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.IntervalScale;

/**
 * The interval of Cramér's V, which inverts the noncentral chi-square distribution. Chance alone raises V, and more so
 * in a resample, so that no interval from replicates reaches down to 0.
 *
 * @param scale chi-square over the square of V
 * @param freedom the table's degrees of freedom
 * @param error V's standard error under the design, which tells how far chi-square is inflated
 */
record CrossTableInterval(double scale, double freedom, SkewedT error) {
    static Optional<CrossTableInterval> of(Estimated data, Sampled whole) {
        if (!data.spec().is(Statistic.Trait.LABELS) || data.values().samples() > 1) {
            return Optional.empty();
        }
        double rows = Arrays.stream(data.values().x()).distinct().count() - 1.0;
        double columns = Arrays.stream(data.values().y()).distinct().count() - 1.0;
        SkewedT error = whole.on(IntervalScale.LINEAR)
                .orElseGet(() ->
                        new SkewedT(IntervalScale.LINEAR, data.estimate().value(), 0, Double.POSITIVE_INFINITY, 0));
        return Optional.of(new CrossTableInterval(
                (double) new Frequencies(data.values()).size() * Math.min(rows, columns), rows * columns, error));
    }

    private double chiSquare() {
        return scale * error.estimate() * error.estimate();
    }

    /** Near independence, and where a table has no exception, the jackknife sees too little. */
    private double inflation() {
        return Math.max(scale * error.error() * error.error(), Math.min(1, 4 * (freedom + 3) / chiSquare()));
    }

    /** Whether the bias is more than a sixth of the standard error, or 0 is near. */
    boolean isBiased() {
        return chiSquare() / inflation() < 10 * freedom * freedom + 30;
    }

    Bound bound() {
        return new Bound("noncentral chi-square", Accuracy.STUDENTIZED, error.estimate(), probability -> {
            // A table that is more even than chance would make it rules out no more than an ordinary one.
            double observed = Math.max(chiSquare() / inflation(), probability > 0.5 ? freedom : 0);
            double critical = StudentT.quantile(1 - probability, error.degrees());
            double end = deviate(observed, 0) <= critical
                    ? 0
                    : Bisection.between(0, 1, v -> deviate(observed, scale * v * v / inflation()) > critical);
            return probability > 0.5 ? Math.max(end, error.estimate()) : Math.min(end, error.estimate());
        });
    }

    /** The normal value that lies as far out, by Sankaran's power of a noncentral chi-square. */
    private double deviate(double observed, double shift) {
        double mean = freedom + shift;
        double half = freedom + 2 * shift;
        double power = 1 - 2 * mean * (freedom + 3 * shift) / (3 * half * half);
        double spread = half / mean / mean;
        double bend = (power - 1) * (1 - 3 * power);
        return (Math.pow(observed / mean, power) - 1 - power * spread * (power - 1 - (2 - power) * bend * spread / 2))
                / (power * Math.sqrt(2 * spread) * (1 + bend * spread / 2));
    }
}
