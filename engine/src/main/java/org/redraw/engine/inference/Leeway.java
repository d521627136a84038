package org.redraw.engine.inference;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.math.Normal;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.IntervalScale;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/**
 * How far an estimate may lie from its truth on either side, out to the small tails that many comparisons need.
 */
public final class Leeway {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    /** Any two-sided tails do, since the bounds are asked for at others. */
    private static final Tails USUAL = new Tails(0.95, Alternative.TWO_SIDED);

    /** Two standard errors of a sixth of the skewness of one normal row. */
    private static final double CHANCE_SKEW = 2 / Math.sqrt(6);

    /** From a mean's acceleration of one over this, another item's spread counts in full. */
    private static final double DOUBT = 30;

    /** Samples show about two thirds of a long tail's skewness. */
    private static final double UNDERSTATED = 1.5;

    /** It allows for an unsure error only if the degrees of freedom are infinite. */
    private final Bound bound;

    /** NaN if the data give none. */
    private final double error;

    private final double degrees;

    /** For a mean, a sixth of its rows' skewness; else NaN. */
    private final double skew;

    private final Optional<Events> events;

    /** If its error on some scale has no unit, as that of a spread or of a correlation has not. */
    private final Optional<Relative> relative;

    private record Relative(SkewedT t, double rows) {
        double errorOfOneRow() {
            return t.error() * Math.sqrt(rows);
        }
    }

    private Leeway(Relative known) {
        this.bound = known.t().bound();
        this.error = known.t().plainError();
        this.degrees = INFINITE;
        this.skew = Double.NaN;
        this.events = Optional.empty();
        this.relative = Optional.of(known).filter(any -> known.t().scale() != IntervalScale.LINEAR);
    }

    private Leeway(Bound bound, double error, double degrees, double skew, Optional<Events> events) {
        this.relative = Optional.empty();
        this.bound = bound;
        this.error = error;
        this.degrees = degrees;
        this.skew = skew;
        this.events = events;
    }

    public static Leeway student(double estimate, double error, double degrees) {
        return new Leeway(leaning(estimate, error, 0), error, degrees, Double.NaN, Optional.empty());
    }

    /** For a positive statistic whose error grows with it. */
    public static Leeway onLogarithms(double estimate, double error, double degrees) {
        return new Leeway(new Relative(
                new SkewedT(IntervalScale.LOGARITHM, estimate, error / estimate, degrees, Double.NaN), degrees + 1));
    }

    /** Clopper and Pearson's: the score interval is too short far out in the tails of a few events. */
    public static Leeway of(Events events) {
        double count = events.share() * events.size();
        Bound bound = new Bound(
                "exact",
                Accuracy.EXACT,
                events.share(),
                probability -> probability < 0.5
                        ? Events.exactLower(count, events.size(), probability)
                        : 1 - Events.exactLower(events.size() - count, events.size(), 1 - probability));
        double share = (count + 1) / (events.size() + 2);
        return new Leeway(
                bound.times(events.multiple()),
                events.multiple() * Math.sqrt(share * (1 - share) / events.size()),
                INFINITE,
                Double.NaN,
                Optional.of(events));
    }

    /** Those of the automatic interval; empty for a statistic that has none without replicates. */
    public static Optional<Leeway> of(StatisticSpec spec, Values values, Units units, double error, Notes notes) {
        SampledRows rows = new SampledRows(spec, values, units, false, USUAL);
        if (spec.probability().isPresent()) {
            return rows.byCounting(notes).map(bound -> exact(bound, error));
        }
        Optional<SkewedT> student =
                rows.scale().flatMap(scale -> rows.on(scale).or(() -> rows.on(IntervalScale.LINEAR)));
        return student.map(t ->
                spec.isAdditive() ? ofMean(t, rows.events()) : new Leeway(new Relative(t, (double) units.total(0))));
    }

    private static Leeway ofMean(SkewedT t, Optional<Events> events) {
        double acceleration = t.error() > 0 && Double.isFinite(t.acceleration()) ? t.acceleration() : 0;
        double degrees = t.degrees() >= 1 ? t.degrees() : 1;
        return new Leeway(
                leaning(t.estimate(), t.error(), acceleration),
                t.error(),
                degrees,
                acceleration * Math.sqrt(degrees + 1),
                events);
    }

    private static Leeway exact(Bound bound, double error) {
        return new Leeway(bound, error, INFINITE, Double.NaN, Optional.empty());
    }

    static Bound leaning(double estimate, double error, double acceleration) {
        return new SkewedT(IntervalScale.LINEAR, estimate, error, INFINITE, acceleration).bound();
    }

    /** Raises each error without a unit to the usual one. Few rows understate it just when their estimate is far off. */
    public static List<Leeway> sharingErrors(List<Leeway> all) {
        List<Relative> known =
                all.stream().flatMap(each -> each.relative.stream()).toList();
        double usual = Math.sqrt(known.stream()
                        .mapToDouble(each -> each.rows() * Math.pow(each.errorOfOneRow(), 2))
                        .sum()
                / known.stream().mapToDouble(Relative::rows).sum());
        return all.stream()
                .map(each -> each.relative
                        .filter(own -> own.errorOfOneRow() < usual)
                        .map(own -> new Leeway(new Relative(
                                new SkewedT(
                                        own.t().scale(),
                                        own.t().estimate(),
                                        usual / Math.sqrt(own.rows()),
                                        own.t().degrees(),
                                        own.t().acceleration()),
                                own.rows())))
                        .orElse(each))
                .toList();
    }

    /** Those of the estimate's negative. */
    public Leeway negated() {
        return new Leeway(bound.times(-1), error, degrees, -skew, Optional.empty());
    }

    /** The mean that is typical of several, with all their rows. Few rows seldom show the skew that they all share. */
    static Leeway pooled(List<Leeway> all) {
        List<Leeway> means = all.stream().filter(Leeway::isMean).toList();
        double rows = means.stream().mapToDouble(Leeway::rows).sum();
        double skew =
                means.stream().mapToDouble(each -> each.skew * each.rows()).sum() / rows;
        double spread =
                means.stream().mapToDouble(each -> each.spread() * each.rows()).sum() / rows;
        double error = spread / Math.sqrt(rows);
        return new Leeway(leaning(0, error, 0), error, rows - 1, skew, Optional.empty());
    }

    /** If it is the mean of zeros and ones. */
    public Optional<Events> events() {
        return events;
    }

    double estimate() {
        return bound.estimate();
    }

    double error() {
        return error;
    }

    double degrees() {
        return degrees;
    }

    private boolean isMean() {
        return !Double.isNaN(skew);
    }

    private double rows() {
        return degrees + 1;
    }

    private double spread() {
        return error * Math.sqrt(rows());
    }

    /** How far the truth may lie above, at side 1, or below, at -1, with the tail of a normal score. */
    double reach(int side, double z, Leeway pooled) {
        if (Double.isNaN(error)) {
            return INFINITE;
        }
        double own = side * bound.margin(Normal.cumulative(side * z));
        if (!isMean()) {
            return Double.isNaN(own) ? INFINITE : Math.max(0, own);
        }
        return Math.max(
                own, error * (z + (2 * z * z + 1) * Math.max(0, side * UNDERSTATED * pooled.skew) / Math.sqrt(rows())));
    }

    /**
     * The least reach towards another mean. Few rows of a skewed population often lack its long tail, and then look both
     * different and precise; were the two alike, they would have the other's spread.
     */
    double reachLike(Leeway other, int side, double z) {
        if (!isMean() || !other.isMean()) {
            return 0;
        }
        double shown = side * other.skew - CHANCE_SKEW / Math.sqrt(other.rows());
        double weight = error == 0 ? 1 : Math.max(0, Math.min(1, DOUBT * shown / Math.sqrt(rows())));
        return weight * z * other.spread() / Math.sqrt(rows());
    }

    /** Welch's, for the difference of two independent estimates. */
    double degreesWith(Leeway other) {
        return SkewedT.welchDegrees(error, degrees, other.error, other.degrees);
    }
}
