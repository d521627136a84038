package org.redraw.engine.permutation;

/** A statistic of an arrangement of the data. */
interface TestStatistic {
    /** NaN where it is undefined. */
    double evaluate(int[] order);

    /** How far rounding can move the value of this arrangement. */
    double tolerance(int[] order);

    /** The value that speaks for the null hypothesis. */
    double centre();
}
