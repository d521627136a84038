package org.redraw.engine.inference;

import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.StudentT;

/**
 * Intervals for a model's mean loss on new rows. They work on its logarithm, which stays positive and leans as losses do.
 *
 * @param relativeError the standard error of the mean loss over that mean, if the units' losses were independent
 * @param lean the skewness of the mean loss
 * @param kurtosis that of the units' losses
 * @param optimism the held-out squared error over the apparent one
 */
public record LossInterval(
        double mean, double relativeError, int units, double lean, double kurtosis, double optimism) {
    public static final String PLAIN = "t on the log scale";

    /** Until the corrected interval is this much wider, the plain one keeps its level. */
    private static final double HARMLESS_WIDENING = 1.06;

    /** On fewer, one outlier would put the upper end orders of magnitude above any loss. */
    private static final double FEWEST_DEGREES = 3;

    /** Takes each unit's part in the error of the mean loss. */
    public static LossInterval of(double mean, double error, double[] parts, double optimism) {
        Distribution spread = new Distribution(parts);
        double variance = spread.moment(2, spread.sd());
        return new LossInterval(
                mean,
                error / mean,
                parts.length,
                spread.skewness() / Math.sqrt(parts.length),
                spread.moment(4, spread.sd()) / (variance * variance),
                optimism);
    }

    public Interval plain(Tails tails) {
        return onLogScale(PLAIN, IntervalFormulas.student(Math.log(mean), relativeError, units - 1, tails));
    }

    public Interval corrected(Tails tails) {
        return onLogScale(
                "corrected " + PLAIN, tails.limits(probability -> End.exact(Math.log(mean) + reach(probability))));
    }

    /** Judged at the usual level, so that the choice is the same at every level. */
    public boolean needsCorrection() {
        return reach(0.975) - reach(0.025)
                > HARMLESS_WIDENING * 2 * StudentT.quantile(0.975, units - 1) * relativeError;
    }

    /**
     * A sample that lacks the rare large losses also understates their spread and kurtosis. So the upper end takes half of Satterthwaite's
     * degrees of freedom, and as much of the Edgeworth term for skewness as the logarithm does not supply.
     */
    private double reach(double probability) {
        double t = StudentT.quantile(probability, units - 1);
        if (t <= 0) {
            return t * inflatedError();
        }
        double degrees = Math.min(units - 1, Math.max(FEWEST_DEGREES, units / Math.max(1, kurtosis - 1)));
        double skew = Math.max(0, (2 * t * t + 1) / 6 * lean - t * t / 2 * relativeError);
        return (StudentT.quantile(probability, degrees) + skew) * inflatedError();
    }

    /**
     * With k coefficients for n normal rows, the estimate rests on n - k residuals and the fitted model's true error
     * varies too, which multiplies the variance by (n + k) / (n - k). The optimism is about the square of n / (n - k), and
     * unlike k / n it also holds for clusters.
     */
    private double inflatedError() {
        return relativeError * Math.sqrt(optimism > 1 ? 2 * Math.sqrt(optimism) - 1 : 1);
    }

    private static Interval onLogScale(String name, Limits logs) {
        return Interval.of(
                name,
                Limits.exact(
                        Math.exp(logs.lower().value()), Math.exp(logs.upper().value())));
    }
}
