package org.redraw.engine.fit;

import java.util.Arrays;
import org.redraw.engine.model.CrossProducts;

/**
 * One thread's sums of the rows' outer products. It copies the rows that count into a tile that stays in the processor's
 * cache, and keeps nine sums in registers at a time.
 */
final class RowSquares {
    private static final int TILE = 256;
    private static final int BLOCK = 3;

    private final double[][] columns;
    private final double[][] tile;
    private final double[][] sums;
    private final double[] roots;
    private final int[] picked;

    RowSquares(double[][] columns) {
        int padded = BLOCK * (1 + (columns.length - 1) / BLOCK);
        int length = Math.min(TILE, columns[0].length);
        this.columns = columns;
        this.tile = new double[padded][length];
        this.sums = new double[padded][padded];
        this.roots = new double[length];
        this.picked = new int[length];
    }

    /** Each row counts by its factor, which is not negative. The result is a triangle by rows. */
    void sum(double[] factors, double[] triangle) {
        for (double[] sum : sums) {
            Arrays.fill(sum, 0);
        }
        for (int row = 0; row < factors.length; ) {
            int count = 0;
            for (; row < factors.length && count < picked.length; row++) {
                picked[count] = row;
                count += oneIfPositive(factors[row]);
            }
            copy(factors, count);
            for (int first = 0; first < tile.length; first += BLOCK) {
                for (int second = 0; second <= first; second += BLOCK) {
                    addBlock(first, second, count);
                }
            }
        }
        for (int axis = 0; axis < columns.length; axis++) {
            System.arraycopy(sums[axis], 0, triangle, CrossProducts.at(axis, 0), axis + 1);
        }
    }

    /** For a value that is not negative. It takes no branch, since no processor could foresee which rows were drawn. */
    static int oneIfPositive(double value) {
        return (int) (-Double.doubleToRawLongBits(value + 0.0) >>> (Long.SIZE - 1));
    }

    private void copy(double[] factors, int count) {
        for (int place = 0; place < count; place++) {
            roots[place] = Math.sqrt(factors[picked[place]]);
        }
        for (int axis = 0; axis < columns.length; axis++) {
            double[] column = columns[axis];
            double[] copy = tile[axis];
            for (int place = 0; place < count; place++) {
                copy[place] = roots[place] * column[picked[place]];
            }
        }
    }

    private void addBlock(int first, int second, int count) {
        double[] a = tile[first];
        double[] b = tile[first + 1];
        double[] c = tile[first + 2];
        double[] x = tile[second];
        double[] y = tile[second + 1];
        double[] z = tile[second + 2];
        double ax = 0;
        double ay = 0;
        double az = 0;
        double bx = 0;
        double by = 0;
        double bz = 0;
        double cx = 0;
        double cy = 0;
        double cz = 0;
        for (int i = 0; i < count; i++) {
            ax += a[i] * x[i];
            ay += a[i] * y[i];
            az += a[i] * z[i];
            bx += b[i] * x[i];
            by += b[i] * y[i];
            bz += b[i] * z[i];
            cx += c[i] * x[i];
            cy += c[i] * y[i];
            cz += c[i] * z[i];
        }
        add(sums[first], second, ax, ay, az);
        add(sums[first + 1], second, bx, by, bz);
        add(sums[first + 2], second, cx, cy, cz);
    }

    private static void add(double[] sum, int from, double first, double second, double third) {
        sum[from] += first;
        sum[from + 1] += second;
        sum[from + 2] += third;
    }
}
