package org.redraw.engine.rank;

/**
 * An item's statistic on the data.
 *
 * @param standardError NaN if the data give none
 * @param tolerance how far rounding can move the statistic
 * @param rows 0 if the sample size is unknown
 */
record Observation(double estimate, double standardError, double tolerance, long rows, Pools pools) {}
