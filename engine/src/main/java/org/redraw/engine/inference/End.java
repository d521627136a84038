package org.redraw.engine.inference;

/**
 * One end of an interval.
 *
 * @param monteCarloError its standard deviation over seeds; NaN if it has none or that is unknown
 * @param tail the share of the replicates beyond the quantile that it rests on; one half if it rests on none
 */
public record End(double value, double monteCarloError, double tail) {
    public static End exact(double value) {
        return new End(value, Double.NaN, 0.5);
    }

    /** The end {@code origin + factor * value}. */
    public End mapped(double origin, double factor) {
        return new End(origin + factor * value, Math.abs(factor) * monteCarloError, tail);
    }
}
