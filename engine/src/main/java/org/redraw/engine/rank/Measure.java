package org.redraw.engine.rank;

import java.util.OptionalDouble;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;

/** A statistic bound to one item's data. An instance belongs to one thread. */
interface Measure {
    /** The statistic on the data; throws {@link UndefinedException} if there is none. */
    Observed summarize(Notes notes);

    /** The statistic on a resample of at least one row; NaN where it is undefined. */
    double of(DrawnRows resample);

    /**
     * The statistic on the data.
     *
     * @param tolerance how far rounding can move it
     * @param standardError empty if only resampling can find it
     */
    record Observed(double estimate, double tolerance, OptionalDouble standardError) {}
}
