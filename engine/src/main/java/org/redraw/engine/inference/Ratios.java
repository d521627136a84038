package org.redraw.engine.inference;

import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;

/** Quotients whose denominator may be 0: its values have both signs, and it lies within two of its 95% margins of 0. */
public final class Ratios {
    /** Judged by its interval alone, a weak denominator would pass as strong just when the ratio is most wrong. */
    private static final double MARGINS = 2;

    private static final double TAIL = 0.025;

    private Ratios() {}

    static boolean isNearZero(Bound denominator) {
        double towardsZero = denominator.margin(denominator.estimate() > 0 ? TAIL : 1 - TAIL);
        return Math.abs(denominator.estimate()) < MARGINS * Math.abs(towardsZero);
    }

    static Interval fieller(SkewedT above, SkewedT below, double correlation, Tails tails) {
        // In units of the denominator, the squares neither overflow nor vanish.
        double ratio = above.estimate() / below.estimate();
        double top = above.error() / below.estimate();
        double bottom = below.error() / below.estimate();
        double degrees = Math.min(above.degrees(), below.degrees());
        Fieller set = new Fieller(
                ratio,
                1,
                Math.pow(top - correlation * ratio * bottom, 2)
                        + (1 - correlation * correlation) * Math.pow(ratio * bottom, 2),
                (correlation * top - ratio * bottom) * bottom,
                bottom * bottom,
                degrees);
        return new Interval(Fieller.NAME, Accuracy.EXACT, set.pieces(tails), Double.NaN, degrees, Double.NaN);
    }

    /** The whole line unless the denominator's sign is sure. */
    static Interval ofBounds(Bound above, Bound below, double correlation, boolean eitherSign, Tails tails) {
        Interval interval = above.over(below, correlation).interval(tails);
        boolean unsure = eitherSign
                && below.at().applyAsDouble(tails.each()) <= 0
                && below.at().applyAsDouble(1 - tails.each()) >= 0;
        return unsure
                ? interval.mapped(limits -> Limits.exact(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                : interval;
    }

    static void warnIfUnbounded(Interval interval, Tails tails, Notes notes) {
        if (interval.pieces().stream().anyMatch(limits -> !limits.isBounded(tails))) {
            notes.warn(
                    Concern.WEAK_DENOMINATOR,
                    "The denominator may be 0, so the data put no bound on the ratio. Report its two parts, or collect"
                            + " more rows.");
        }
    }

    /** For an interval that takes the denominator's sign as known. The remedy is a sentence. */
    public static void warnOfDenominator(String remedy, Notes notes) {
        notes.warn(
                Concern.WEAK_DENOMINATOR, "A denominator may be 0, which this interval does not allow for. " + remedy);
    }
}
