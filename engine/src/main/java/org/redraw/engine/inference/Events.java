package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.math.Bisection;
import org.redraw.engine.math.Normal;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.Values;

/**
 * Zeros and ones, and the score intervals of their share.
 *
 * @param size how many independent rows would tell as much
 * @param multiple of the share, which the statistic is
 */
public record Events(double share, double size, double multiple) {
    /** With fewer of either outcome, only a method that counts them keeps its level. */
    public static final int FEWEST = 10;

    private static final String NAME = "score";

    /** Up to this count, Wilson's end towards 0 is too far from it. */
    private static final int MOST_FOR_POISSON = 3;

    /** The count of the rarer of 0 and 1 in any sample; infinite if there are other values. */
    public static double rarest(Values values) {
        if (!Arrays.stream(values.x()).allMatch(value -> value == 0 || value == 1)) {
            return Double.POSITIVE_INFINITY;
        }
        double rarest = Double.POSITIVE_INFINITY;
        for (int part = 0; part < values.samples(); part++) {
            rarest = Math.min(
                    rarest,
                    Math.min(
                            Frequencies.count(values, part, value -> value == 1),
                            Frequencies.count(values, part, value -> value == 0)));
        }
        return rarest;
    }

    /** The count of the rarer outcome. */
    double rarer() {
        return size * Math.min(share, 1 - share);
    }

    /** Wilson's. */
    public Interval interval(Tails tails) {
        return bound().interval(tails);
    }

    Bound bound() {
        return new Bound(NAME, Accuracy.EXACT, share, p -> p < 0.5 ? lower(share, p) : 1 - lower(1 - share, 1 - p))
                .times(multiple);
    }

    private double lower(double of, double tail) {
        if (of == 0) {
            return 0;
        }
        double count = of * size;
        double z = -Normal.quantile(tail);
        double wilson = count * of / (count + z * z / 2 + z * Math.sqrt(count * (1 - of) + z * z / 4));
        return count < MOST_FOR_POISSON + 0.5
                ? Bisection.between(0, wilson, value -> Gamma.regularizedGammaP(count, value * size) < 2 * tail)
                : wilson;
    }

    /** Clopper and Pearson's lower end of a share. */
    static double exactLower(double count, double trials, double tail) {
        return count <= 0
                ? 0
                : Bisection.between(
                        0, count / trials, rate -> Beta.regularizedBeta(rate, count, trials - count + 1) < tail);
    }

    /** Mee's interval for the difference, or Koopman's for the ratio. Each inverts the score test. */
    Bound against(Events second, Contrast contrast) {
        if (contrast == Contrast.DIFFERENCE) {
            double difference = share - second.share;
            return new Bound(
                    NAME,
                    Accuracy.EXACT,
                    difference,
                    p -> Bisection.between(difference, p < 0.5 ? -1 : 1, shift -> accepts(second, shift, 1, p)));
        }
        // As the first's part of both shares, the ratio stays finite without any event in the second.
        return new Bound(NAME, Accuracy.EXACT, share / second.share, p -> {
            double from = share / (share + second.share);
            double edge = p < 0.5 ? 0 : 1;
            double part =
                    from == edge ? edge : Bisection.between(from, edge, at -> accepts(second, 0, at / (1 - at), p));
            return part / (1 - part);
        });
    }

    /**
     * Cornfield's interval for the odds ratio, without a continuity correction. Shares that are correlated, since the
     * samples have clusters in common, count as more or fewer independent ones.
     */
    Bound odds(Events second, double correlation) {
        double balance = Math.sqrt(size * share * (1 - share) / (second.size * second.share * (1 - second.share)));
        double kept = 1 - 2 * correlation / (balance + 1 / balance);
        double own = kept > 0 ? size / kept : size;
        double other = kept > 0 ? second.size / kept : second.size;
        double events = own * share + other * second.share;
        DoubleFunction<double[]> table = cell -> new double[] {cell, own - cell, events - cell, other - events + cell};
        double estimate = share * (1 - second.share) / ((1 - share) * second.share);
        return new Bound(NAME, Accuracy.EXACT, estimate, p -> {
            if (estimate == (p < 0.5 ? 0 : Double.POSITIVE_INFINITY)) {
                return estimate;
            }
            double squared = Math.pow(Normal.quantile(p), 2);
            double[] end = table.apply(Bisection.between(
                    own * share,
                    p < 0.5 ? Math.max(0, events - other) : Math.min(own, events),
                    cell -> Math.pow(cell - own * share, 2)
                                    * Arrays.stream(table.apply(cell))
                                            .map(count -> 1 / Math.max(0, count))
                                            .sum()
                            <= squared));
            return end[0] / end[1] * (end[3] / end[2]);
        });
    }

    /** Tests that this share is {@code shift + factor * second}, with the variance at the likeliest such shares. */
    private boolean accepts(Events second, double shift, double factor, double probability) {
        double other = Bisection.between(
                Math.max(0, -shift),
                Math.min(1, (1 - shift) / factor),
                at -> factor * slope(shift + factor * at) + second.slope(at) > 0);
        double own = shift + factor * other;
        double variance = own * (1 - own) / size + factor * factor * other * (1 - other) / second.size;
        return Math.pow(share - shift - factor * second.share, 2)
                <= Math.pow(Normal.quantile(probability), 2) * variance;
    }

    /** Of the log-likelihood. */
    private double slope(double at) {
        return size * (share - at) / (at * (1 - at));
    }

    /** Tango's interval for the mean of values that are 1, -1 or 0, as the differences of paired events are. */
    static Bound ofPairs(double ups, double downs, double pairs) {
        double mean = (ups - downs) / pairs;
        return new Bound(
                NAME,
                Accuracy.EXACT,
                mean,
                p -> Bisection.between(mean, p < 0.5 ? -1 : 1, at -> {
                    double linear = (2 * pairs - ups + downs) * at - ups - downs;
                    double root = Math.sqrt(Math.max(0, linear * linear + 8 * pairs * downs * at * (1 - at)));
                    double variance = (root - linear) / (2 * pairs) + at * (1 - at);
                    return pairs * Math.pow(mean - at, 2) <= Math.pow(Normal.quantile(p), 2) * variance;
                }));
    }
}
