package org.redraw.engine.model;

/** Sums of four arrays at a time, the most that the JIT vectorises. Each place is computed apart from the others. */
public final class Lanes {
    public static final int AT_ONCE = 4;

    private Lanes() {}

    /** The least multiple of {@link #AT_ONCE} that holds this many. */
    public static int padded(int count) {
        return (count + AT_ONCE - 1) / AT_ONCE * AT_ONCE;
    }

    /** Adds four sources from one index on, each times its factor from another index on. */
    public static void add(double[] target, double[] factors, int firstFactor, double[][] sources, int firstSource) {
        double[] first = sources[firstSource];
        double[] second = sources[firstSource + 1];
        double[] third = sources[firstSource + 2];
        double[] fourth = sources[firstSource + 3];
        double a = factors[firstFactor];
        double b = factors[firstFactor + 1];
        double c = factors[firstFactor + 2];
        double d = factors[firstFactor + 3];
        for (int i = 0; i < target.length; i++) {
            target[i] += (a * first[i] + b * second[i]) + (c * third[i] + d * fourth[i]);
        }
    }
}
