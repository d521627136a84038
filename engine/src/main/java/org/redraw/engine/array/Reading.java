package org.redraw.engine.array;

import org.redraw.engine.math.FloatingPoint;

/** A statistic on one array, with the square of the standard error that studentizes it; NaN if there is none. */
record Reading(double value, double variance) {
    static final Reading UNDEFINED = new Reading(Double.NaN, Double.NaN);

    double error(double tolerance) {
        return FloatingPoint.snap(Math.sqrt(variance), 0, tolerance);
    }
}
