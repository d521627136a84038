package org.redraw.engine.math;

import java.util.function.LongToDoubleFunction;

/** Sample quantiles of values that are known by their ranks. */
public final class Quantiles {
    private Quantiles() {}

    /** By linear interpolation (R's type 7), given the value at each rank from 0. */
    public static double linear(long size, double probability, LongToDoubleFunction rising) {
        double position = (size - 1.0) * probability;
        long below = (long) position;
        double lower = rising.applyAsDouble(below);
        return position == (double) below
                ? lower
                : lower + (position - (double) below) * (rising.applyAsDouble(below + 1) - lower);
    }
}
