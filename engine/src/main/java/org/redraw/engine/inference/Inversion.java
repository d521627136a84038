package org.redraw.engine.inference;

import org.redraw.engine.choice.Alternative;

/**
 * A resampling test of every null value at once, with the same draws for all. A null value is given by its distance: the
 * estimate minus that value, in units that are about one standard error.
 */
public interface Inversion {
    PValue pValue(double distance, Alternative alternative);

    /** The largest distance whose p-value against {@code greater} is above the tail; it may be infinite. */
    double farthestAccepted(double tail);

    /** The distance at which each replicate equals the observed statistic, for showing the replicates. */
    double[] crossings();

    /** The same test of the negated response. */
    Inversion mirrored();

    /** The shortest interval that holds every accepted value. */
    default Limits limits(double estimate, double unit, Tails tails) {
        // 1 - 0.9 falls short of 0.1, which would accept a p-value of exactly 0.1.
        double tail = tails.each() + 1e-12;
        return tails.ends(
                side -> End.exact(estimate + side * unit * (side < 0 ? this : mirrored()).farthestAccepted(tail)));
    }

    /** No arrangement of fitted residuals need be as extreme as the data, but the data themselves always are. */
    static PValue neverZero(PValue counted) {
        return counted.exact() && counted.extreme() == 0
                ? new PValue(1, counted.total(), counted.factor(), true)
                : counted;
    }
}
