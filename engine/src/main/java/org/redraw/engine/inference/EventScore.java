package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.math.Bisection;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.SkewedNormal;
import org.redraw.engine.math.Vectors;

/**
 * The score test for a term of a model of zeros and ones. It takes the variance from the chances that the rows would have
 * under the null value, so it works in a group without any event. At 0, two groups get Pearson's chi-square test, but for
 * the long tail of few events.
 */
public final class EventScore {

    /** Beyond this tilt, only rows whose weight is rounding still change their chance. */
    private static final double FULL_TILT = 1e9;

    private final double estimate;
    private final double[] weights;
    private final double[] counts;
    private final double[] fitted;

    /** How fast each row's chance follows the tilt, as in a least-squares fit that is held to another value. */
    private final double[] speeds;

    private final double fittedMean;

    /** What the residuals show beyond the variance of the fitted chances: that of a misfit. */
    private final double extraVariance;

    private record Tilted(double mean, double variance, double third) {}

    /**
     * The arrays have a number for each row.
     *
     * @param weights those of the responses in the estimate
     * @param counts how many equal responses share that weight
     * @param precisions the weights of the least-squares fit
     * @param variance the estimate's, from the raw residuals
     */
    public EventScore(
            double[] weights,
            double[] counts,
            double[] precisions,
            double[] fittedValues,
            double estimate,
            double variance) {
        this.counts = counts;
        this.estimate = estimate;
        this.weights = weights;
        this.fitted = Arrays.stream(fittedValues).map(EventScore::chance).toArray();
        this.speeds = IntStream.range(0, weights.length)
                .mapToDouble(row -> weights[row] / precisions[row])
                .toArray();
        Vectors.scale(speeds, 1 / Vectors.largest(speeds));
        Tilted observed = moments(0);
        this.fittedMean = observed.mean();
        this.extraVariance = Math.max(0, variance - observed.variance());
    }

    private static double chance(double value) {
        return Math.max(0, Math.min(1, value));
    }

    private Tilted moments(double tilt) {
        double mean = 0;
        double variance = 0;
        double third = 0;
        for (int row = 0; row < weights.length; row++) {
            double chance = chance(fitted[row] + tilt * speeds[row]);
            double each = weights[row] / counts[row];
            double part = weights[row] * each * chance * (1 - chance);
            mean += weights[row] * chance;
            variance += part;
            third += part * each * (1 - 2 * chance);
        }
        return new Tilted(mean, variance, third);
    }

    private double valueAt(double tilt) {
        return estimate + moments(tilt).mean() - fittedMean;
    }

    /** The chance under a tilt of an estimate at least as far below the tilted value (side -1) or above it (side 1). */
    private double tail(double tilt, int side) {
        Tilted tilted = moments(tilt);
        double error = Math.sqrt(tilted.variance() + extraVariance);
        double distance = fittedMean - tilted.mean();
        return Math.abs(distance) <= FloatingPoint.EPSILON
                ? 0.5
                : SkewedNormal.upperTail(side * distance / error, side * tilted.third() / Math.pow(error, 3));
    }

    /** The largest tilt towards a side for which a condition holds that holds at 0. */
    private static double farthest(int side, DoublePredicate holds) {
        double inside = 0;
        double outside = 1 / FULL_TILT;
        while (holds.test(side * outside)) {
            if (outside > FULL_TILT) {
                return side * outside;
            }
            inside = outside;
            outside *= 4;
        }
        return Bisection.between(side * inside, side * outside, holds);
    }

    public Interval interval(Tails tails) {
        Limits limits =
                tails.ends(side -> End.exact(valueAt(farthest(side, tilt -> tail(tilt, -side) > tails.each()))));
        return Interval.of("score", limits).with(Accuracy.STUDENTIZED);
    }

    public double pValue(double nullValue, Alternative alternative) {
        int side = nullValue < estimate ? -1 : 1;
        double tilt = farthest(side, each -> side * (nullValue - valueAt(each)) > 0);
        boolean isImpossible = side * (nullValue - valueAt(tilt)) > 1 / FULL_TILT;
        double towards = isImpossible ? 0 : tail(tilt, -side);
        if (alternative == Alternative.TWO_SIDED) {
            return Math.min(1, 2 * towards);
        }
        return (alternative == Alternative.LESS) == (side > 0) ? towards : 1 - towards;
    }
}
