package org.redraw.engine.permutation;

import org.redraw.engine.math.FloatingPoint;

/**
 * A test's statistic on the data.
 *
 * @param tolerance how far rounding can move it
 * @param centre the value that speaks for the null hypothesis
 */
record ObservedValue(double value, double tolerance, double centre) {
    static ObservedValue of(TestStatistic statistic, int[] identity) {
        return new ObservedValue(statistic.evaluate(identity), statistic.tolerance(identity), statistic.centre());
    }

    /** The side of the centre on which the data lie: 1, -1, or 0 for neither. */
    double side() {
        return Math.signum(FloatingPoint.snap(value - centre, 0, tolerance));
    }
}
