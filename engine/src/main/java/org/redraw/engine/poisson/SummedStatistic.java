package org.redraw.engine.poisson;

import java.util.function.IntToDoubleFunction;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.math.FloatingPoint;

/**
 * A statistic once all rows are seen.
 *
 * @param rounding how far rounding can move the value
 * @param replicates by their slots
 */
record SummedStatistic(double value, double rounding, InfluenceMoments influence, IntToDoubleFunction replicates) {
    /** Over many rows the standard error can be so small that the bound on rounding would swallow real differences. */
    private static final double LARGEST_TIE = 0.01;

    /** Replicates this close to the value are ties. */
    double tolerance() {
        return influence.error() > 0 ? Math.min(rounding, LARGEST_TIE * influence.error()) : rounding;
    }

    SummedStatistic against(SummedStatistic second, Contrast contrast) {
        if (contrast == Contrast.DIFFERENCE) {
            return new SummedStatistic(
                    value - second.value,
                    rounding + second.rounding,
                    influence.plus(second.influence.times(-1)),
                    slot -> replicates.applyAsDouble(slot) - second.replicates.applyAsDouble(slot));
        }
        double ratio = value / second.snappedToZero(second.value);
        return new SummedStatistic(
                ratio,
                (rounding + Math.abs(ratio) * second.rounding) / Math.abs(second.value),
                influence.plus(second.influence.times(-ratio)).times(1 / second.value),
                slot -> replicates.applyAsDouble(slot) / second.snappedToZero(second.replicates.applyAsDouble(slot)));
    }

    /** A resample's denominator falls to 0 from the side of the data's. */
    private double snappedToZero(double denominator) {
        return FloatingPoint.snap(denominator, 0 * value, rounding);
    }
}
