package org.redraw.engine.linear;

import java.util.Arrays;

/** Arithmetic on arrays of equal length. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    /** Adds a multiple of the source to the target. The JIT vectorises this loop. */
    public static void add(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    public static void scale(double[] target, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= factor;
        }
    }

    public static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** The Euclidean length, without overflow or underflow in the squares. */
    public static double length(double[] values) {
        double unit = largest(values);
        if (unit == 0) {
            return 0;
        }
        double sum = 0;
        for (double value : values) {
            sum += value / unit * (value / unit);
        }
        return unit * Math.sqrt(sum);
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    public static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
    }
}
