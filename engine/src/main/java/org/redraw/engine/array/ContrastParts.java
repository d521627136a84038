package org.redraw.engine.array;

/** To first order a contrast's error is the sum of each position's residual times its weight. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to box
record ContrastParts(double[] residuals, double[] weights) {
    double influence(int position) {
        return residuals[position] * weights[position];
    }
}
