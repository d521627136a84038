package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;

/** A covariance matrix that is filled and then factorized in place. It may be singular, as that of contrasts is. */
final class Cholesky {
    private static final double SINGULAR = 1e-11;

    private final double[][] lower;
    private int rank;

    Cholesky(int size) {
        this.lower =
                IntStream.range(0, size).mapToObj(row -> new double[row + 1]).toArray(double[][]::new);
    }

    void clear() {
        for (double[] row : lower) {
            Arrays.fill(row, 0);
        }
    }

    /** The column is at most the row. */
    void add(int row, int column, double value) {
        lower[row][column] += value;
    }

    /** Leaves out each variable that those before it determine. */
    void decompose() {
        decompose(this);
    }

    /** Also leaves out those that another, factorized matrix has left out. */
    void decompose(Cholesky pattern) {
        rank = 0;
        for (int row = 0; row < lower.length; row++) {
            double[] own = lower[row];
            for (int column = 0; column < row; column++) {
                own[column] = step(column, own[column], own);
            }
            double rest = own[row];
            for (int column = 0; column < row; column++) {
                rest -= own[column] * own[column];
            }
            own[row] = pattern.lower[row][row] > 0 && rest > SINGULAR * own[row] ? Math.sqrt(rest) : 0;
            rank += own[row] > 0 ? 1 : 0;
        }
    }

    /** One step of a forward substitution. */
    private double step(int row, double value, double[] solved) {
        double[] own = lower[row];
        double rest = value;
        for (int column = 0; column < row; column++) {
            rest -= own[column] * solved[column];
        }
        return own[row] > 0 ? rest / own[row] : 0;
    }

    int rank() {
        return rank;
    }

    /** The vector's squared length in the metric of the inverse. Writes its whitened form. */
    double form(double[] vector, double[] whitened) {
        for (int row = 0; row < lower.length; row++) {
            whitened[row] = step(row, vector[row], whitened);
        }
        return Vectors.dot(whitened, whitened);
    }

    /** Turns a whitened vector into the inverse times the vector. */
    void solve(double[] whitened) {
        for (int row = lower.length - 1; row >= 0; row--) {
            whitened[row] = lower[row][row] > 0 ? whitened[row] / lower[row][row] : 0;
            for (int column = 0; column < row; column++) {
                whitened[column] -= lower[row][column] * whitened[row];
            }
        }
    }
}
