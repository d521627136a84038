package org.redraw.engine.statistic;

import java.util.function.IntToDoubleFunction;
import org.redraw.engine.math.FloatingPoint;

/** The rows {@code from} to {@code to - 1} of two columns: one sample. */
final class Slice {
    final double[] x;
    final double[] y;
    final int from;
    final int to;

    Slice(double[] x, double[] y, int from, int to) {
        this.x = x;
        this.y = y;
        this.from = from;
        this.to = to;
    }

    static double sum(int[] rows, IntToDoubleFunction term) {
        double sum = 0;
        for (int row : rows) {
            sum += term.applyAsDouble(row);
        }
        return sum;
    }

    Slice swapped() {
        return new Slice(/* x= */ y, /* y= */ x, from, to);
    }

    int size() {
        return to - from;
    }

    /** A drawn row to measure deviations from: they are then exactly 0 in a constant resample. */
    int firstDrawn(double[] weights) {
        int row = from;
        while (row < to - 1 && weights[row] == 0) {
            row++;
        }
        return row;
    }

    /** A power of two that brings a column near 1, so that fourth powers neither overflow nor vanish. */
    double unitOf(double[] column) {
        double largest = 0;
        for (int row = from; row < to; row++) {
            largest = Math.max(largest, Math.abs(column[row]));
        }
        return largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
    }

    /** The rounding error of a column's weighted mean. */
    double meanError(double[] column, double[] weights) {
        double origin = column[firstDrawn(weights)];
        double total = 0;
        double magnitude = 0;
        double spread = 0;
        for (int row = from; row < to; row++) {
            total += weights[row];
            magnitude += weights[row] * Math.abs(column[row]);
            spread += weights[row] * Math.abs(column[row] - origin);
        }
        return FloatingPoint.error(magnitude / total, spread / total, total);
    }
}
