package org.redraw.engine.statistic;

/** How a statistic of the data changes without some rows, in a time that grows with those rows and not with the data. */
@FunctionalInterface
public interface Deletion {
    /** Takes rising rows. Where the change is not finite, only evaluating the statistic anew can tell. */
    double change(int[] rows);
}
