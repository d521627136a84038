package org.redraw.engine.math;

import java.util.Arrays;

/** Arithmetic on arrays of equal length. */
public final class Vectors {
    private Vectors() {}

    public static double[] unit(int length, int index) {
        double[] unit = new double[length];
        unit[index] = 1;
        return unit;
    }

    /** The JIT may not reorder a sum of doubles, so four sums run side by side. */
    public static double dot(double[] left, double[] right) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < left.length - 3; i += 4) {
            first += left[i] * right[i];
            second += left[i + 1] * right[i + 1];
            third += left[i + 2] * right[i + 2];
            fourth += left[i + 3] * right[i + 3];
        }
        for (; i < left.length; i++) {
            first += left[i] * right[i];
        }
        return first + second + (third + fourth);
    }

    /** The product of each column with a vector. */
    public static void dots(double[][] columns, double[] vector, double[] products) {
        for (int column = 0; column < columns.length; column++) {
            products[column] = dot(columns[column], vector);
        }
    }

    /** Element by element; the target may be one of the factors. */
    public static void multiply(double[] left, double[] right, double[] target) {
        for (int i = 0; i < target.length; i++) {
            target[i] = left[i] * right[i];
        }
    }

    /** The length of the product element by element. */
    public static double lengthOfProduct(double[] left, double[] right) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i < left.length - 1; i += 2) {
            even += left[i] * right[i] * (left[i] * right[i]);
            odd += left[i + 1] * right[i + 1] * (left[i + 1] * right[i + 1]);
        }
        return Math.sqrt(even + odd + (i < left.length ? left[i] * right[i] * (left[i] * right[i]) : 0));
    }

    /** Adds the first {@code count} picked sources, each times its factor. Four at once spare the target's loads and stores. */
    public static void addPicked(double[] target, double[] factors, double[][] sources, int[] picked, int count) {
        int at = 0;
        for (; at < count - 3; at += 4) {
            double[] first = sources[picked[at]];
            double[] second = sources[picked[at + 1]];
            double[] third = sources[picked[at + 2]];
            double[] fourth = sources[picked[at + 3]];
            double a = factors[picked[at]];
            double b = factors[picked[at + 1]];
            double c = factors[picked[at + 2]];
            double d = factors[picked[at + 3]];
            for (int i = 0; i < target.length; i++) {
                target[i] += a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
            }
        }
        for (; at < count; at++) {
            add(target, factors[picked[at]], sources[picked[at]]);
        }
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

    /** How many equal weights would give a mean as precise as these do (Kish's effective size); NaN if all are 0. */
    public static double effectiveSize(double[] weights) {
        return Math.pow(Arrays.stream(weights).sum(), 2) / dot(weights, weights);
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    public static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
    }

    public static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }
}
