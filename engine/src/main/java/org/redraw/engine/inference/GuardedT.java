package org.redraw.engine.inference;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.math.Vectors;

/**
 * Student's interval for an estimate that a few units may decide, such as a model's score. As in a score interval, the
 * variance rises with the distance from the estimate, at the rate that the units' skew gives. Where few units carry the
 * variance, that rate also counts one unit that the sample may have missed. So the interval has a width even if no
 * unit varies, and with many it is the plain one. A value at distance d is inside if d² ≤ t²(error² + rate d).
 * The rate is the sum of the parts' cubes over that of their squares, towards that side, and at least 0.
 *
 * @param lowerRate the rise of the variance for each unit of distance below the estimate
 * @param acceleration a sixth of the estimate's skewness, as in BCa
 * @param carriers how many equal parts would make a variance as steady as these do; 0 if there is none
 */
public record GuardedT(
        double estimate,
        double error,
        double degrees,
        double lowerRate,
        double upperRate,
        double acceleration,
        double carriers) {
    public static final String NAME = "guarded t";

    /** The missed unit's weight, and the number of equal carriers of the variance that halves it. These and the next two are tuned by simulation. */
    private static final double MISSED_WEIGHT = 0.5;

    private static final double HALVING_UNITS = 8;

    private static final double FEWEST_DEGREES = 10;
    private static final double DEGREES_PER_CARRIER = 4;

    /** Parts this much smaller than a missed unit's are rounding. */
    private static final double NOISE = 1e-9;

    /**
     * Takes each unit's part in the estimate's error, and how far a missed unit could move the estimate.
     *
     * @param parts centred, and scaled so that their squares add up to the variance
     * @param copies how many units each part stands for
     */
    public static GuardedT of(
            double estimate, double[] parts, IntToDoubleFunction copies, double degrees, double down, double up) {
        double unit = Math.max(Vectors.largest(parts), Math.max(down, up));
        double squares = 0;
        double cubes = 0;
        double fourths = 0;
        for (int index = 0; index < parts.length; index++) {
            double part = Math.abs(parts[index]) > NOISE * unit ? parts[index] / unit : 0;
            double square = copies.applyAsDouble(index) * part * part;
            squares += square;
            cubes += square * part;
            fourths += square * part * part;
        }
        double carriers = squares > 0 ? squares * squares / fourths : 0;
        double missed = MISSED_WEIGHT / (1 + Math.pow(carriers / HALVING_UNITS, 2));
        return new GuardedT(
                estimate,
                unit * Math.sqrt(squares),
                degrees,
                unit * rate(squares, -cubes, missed, down / unit),
                unit * rate(squares, cubes, missed, up / unit),
                squares > 0 ? cubes / (6 * Math.pow(squares, 1.5)) : 0,
                carriers);
    }

    private static double rate(double squares, double cubes, double missed, double step) {
        double rate = (cubes + missed * step * step * step) / (squares + missed * step * step);
        return rate > 0 ? rate : 0;
    }

    /** For parts of either sign, whose skew hides that a few of them make the variance and so make it unsteady. */
    GuardedT withFewerDegrees() {
        return carriers > 0 ? withAtMost(FEWEST_DEGREES + DEGREES_PER_CARRIER * carriers) : this;
    }

    public GuardedT withAtMost(double mostDegrees) {
        return new GuardedT(
                estimate, error, Math.min(degrees, mostDegrees), lowerRate, upperRate, acceleration, carriers);
    }

    public Interval interval(Tails tails) {
        Limits limits = tails.limits(probability -> {
            double t = StudentT.quantile(probability, degrees);
            double half = t * (t < 0 ? -lowerRate : upperRate) / 2;
            return End.exact(estimate + t * (half + Math.hypot(half, error)));
        });
        return new Interval(NAME, Accuracy.STUDENTIZED, List.of(limits), error, degrees, Double.NaN);
    }

    /** The estimate's distance from a value, in the standard errors that it would have there. */
    public double statistic(double nullValue) {
        double distance = estimate - nullValue;
        double rise = Math.sqrt(Math.abs(distance)) * Math.sqrt(distance > 0 ? lowerRate : upperRate);
        return distance == 0 ? 0 : distance / Math.hypot(error, rise);
    }
}
