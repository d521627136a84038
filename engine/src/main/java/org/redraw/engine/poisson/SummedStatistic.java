package org.redraw.engine.poisson;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.inference.SkewedT;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.statistic.IntervalScale;

/**
 * A statistic once all rows are seen.
 *
 * @param rounding how far rounding can move the value
 * @param ofRows what the sums of powers say, which holds if the rows are independent
 * @param replicates by their slots
 * @param without the value at each step of the deletions
 */
record SummedStatistic(
        double value,
        double rounding,
        InfluenceMoments ofRows,
        IntToDoubleFunction replicates,
        Deletions deletions,
        IntToDoubleFunction without) {
    /** Over many rows the standard error can be so small that the bound on rounding would swallow real differences. */
    private static final double LARGEST_TIE = 0.01;

    /** Replicates this close to the value are ties. */
    double tolerance() {
        return ofRows.error() > 0 ? Math.min(rounding, LARGEST_TIE * ofRows.error()) : rounding;
    }

    /** Empty where the units were not followed, or the statistic cannot do without one. */
    Optional<Influence> ofUnits() {
        return deletions.count() < 2
                ? Optional.empty()
                : Optional.of(deletions.influence(value, without, tolerance())).filter(Influence::isDefined);
    }

    double acceleration() {
        return deletions.count() == 0
                ? ofRows.acceleration()
                : ofUnits().map(Influence::acceleration).orElse(Double.NaN);
    }

    /** Takes the effective number of independent units. */
    Optional<SkewedT> on(IntervalScale scale, double units) {
        if (!scale.holds(value)) {
            return Optional.empty();
        }
        if (deletions.count() > 0) {
            return ofUnits()
                    .map(plain -> plain.mapped(change -> scale.change(value, change)))
                    .filter(Influence::isDefined)
                    .map(known -> new SkewedT(
                            scale,
                            value,
                            known.jackknife().standardError(),
                            Math.max(1, units - 1),
                            known.acceleration()));
        }
        double error = ofRows.error() * Math.sqrt(units / (units - 1)) * scale.slope(value);
        double degrees = scale.isSpread() ? Double.POSITIVE_INFINITY : units - 1;
        return Double.isFinite(error) && !Double.isNaN(ofRows.skew())
                ? Optional.of(new SkewedT(scale, value, error, degrees, ofRows.acceleration()))
                : Optional.empty();
    }

    /** Of two statistics with the same deletions; 0 if either has no influences. */
    double correlation(SummedStatistic other) {
        return ofUnits().flatMap(own -> other.ofUnits().map(own::correlation)).orElse(0.0);
    }

    /** For the contrasts that need no more than the two values. */
    SummedStatistic against(SummedStatistic second, Contrast contrast) {
        return switch (contrast) {
            case DIFFERENCE ->
                combined(
                        List.of(this, second),
                        both -> both[0] - both[1],
                        rounding + second.rounding,
                        ofRows.plus(second.ofRows.times(-1)));
            case RATIO -> over(second);
            case RELATIVE_CHANGE -> over(second).mapped(ratio -> ratio - 1, 1);
            case ODDS_RATIO -> odds().over(second.odds());
            case STANDARDIZED, SUPERIORITY -> throw new IllegalArgumentException(contrast.name());
        };
    }

    private SummedStatistic over(SummedStatistic second) {
        double ratio = value / second.snappedToZero(second.value);
        return combined(
                List.of(this, second),
                both -> both[0] / second.snappedToZero(both[1]),
                (rounding + Math.abs(ratio) * second.rounding) / Math.abs(second.value),
                ofRows.plus(second.ofRows.times(-ratio)).times(1 / second.value));
    }

    private SummedStatistic odds() {
        return mapped(share -> share / (1 - share), value == 1 ? 0 : 1 / (1 - value) / (1 - value));
    }

    /** Takes a function, and its slope at the value. */
    private SummedStatistic mapped(DoubleUnaryOperator function, double slope) {
        return combined(
                List.of(this), one -> function.applyAsDouble(one[0]), rounding * Math.abs(slope), ofRows.times(slope));
    }

    /** A function of statistics that have the same deletions. */
    static SummedStatistic combined(
            List<SummedStatistic> parts,
            ToDoubleFunction<double[]> function,
            double rounding,
            InfluenceMoments ofRows) {
        ToDoubleFunction<ToDoubleFunction<SummedStatistic>> at =
                pick -> function.applyAsDouble(parts.stream().mapToDouble(pick).toArray());
        return new SummedStatistic(
                at.applyAsDouble(SummedStatistic::value),
                rounding,
                ofRows,
                slot -> at.applyAsDouble(part -> part.replicates.applyAsDouble(slot)),
                parts.get(0).deletions,
                step -> at.applyAsDouble(part -> part.without.applyAsDouble(step)));
    }

    /** A resample's denominator falls to 0 from the side of the data's. */
    private double snappedToZero(double denominator) {
        return FloatingPoint.snap(denominator, 0 * value, rounding);
    }
}
