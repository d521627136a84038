package org.redraw.engine.array;

import java.util.function.Supplier;

/** One quantity to estimate on an array. */
sealed interface ArrayEstimand permits ColumnStatistic, TreatmentContrast, Component {
    /** The name in the Statistic column. */
    String label();

    /** Reads the quantity from the sample's current draw; the variance may be left out unless it is asked for. */
    Supplier<Reading> bind(ArraySample sample, boolean withVariance);

    /** Resampled values this close to each other differ by rounding alone. */
    double tolerance(Observations data);

    /** Explains an undefined value on the data. */
    String whyUndefined();

    /** Whether it is a weighted sum of the values, so that its variance under each scheme has a closed form. */
    boolean isLinear();

    /** Whether each resample yields a standard error for it. */
    default boolean isSmooth() {
        return true;
    }

    /** The least value that an interval may include. */
    default double lowest(double estimate) {
        return Double.NEGATIVE_INFINITY;
    }

    default double highest() {
        return Double.POSITIVE_INFINITY;
    }
}
