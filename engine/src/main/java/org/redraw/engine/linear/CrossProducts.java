package org.redraw.engine.linear;

import java.util.Arrays;

/**
 * The normal equations of some rows in a model's orthonormal basis, with the residuals as the response. They are packed
 * in one array, the lower triangle by rows and then the right-hand side, so that adding up rows or clusters is one loop.
 */
public final class CrossProducts {
    /** A pivot below this share of the largest entry has lost too many digits to tell a singular matrix. */
    private static final double SMALLEST_PIVOT = 1e-6;

    private CrossProducts() {}

    public static int length(int rank) {
        return start(rank) + rank;
    }

    /** Where a row of the triangle starts; the right-hand side is row {@code rank}. */
    static int start(int row) {
        return row * (row + 1) / 2;
    }

    /** Sets the sums to those of all rows: the identity, and residuals that are orthogonal to the basis. */
    static void setToAllRows(double[] sums, int rank) {
        Arrays.fill(sums, 0);
        for (int axis = 0; axis < rank; axis++) {
            sums[start(axis) + axis] = 1;
        }
    }

    public static void addRow(double[] sums, LinearModel model, int row, double times) {
        double[] basis = model.basis(row);
        int at = 0;
        for (int i = 0; i < basis.length; i++) {
            double factor = times * basis[i];
            for (int j = 0; j <= i; j++) {
                sums[at++] += factor * basis[j];
            }
        }
        double factor = times * model.residuals()[row];
        for (double value : basis) {
            sums[at++] += factor * value;
        }
    }

    /**
     * Solves the equations by Cholesky's method, which overwrites them.
     *
     * @return the logarithm of the determinant; NaN if the matrix is too near to singular
     */
    static double solve(double[] sums, double[] solution) {
        int rank = solution.length;
        double scale = 1;
        for (int i = 0; i < rank; i++) {
            scale = Math.max(scale, sums[start(i) + i]);
        }
        double logDeterminant = 0;
        for (int i = 0; i <= rank; i++) {
            for (int j = 0; j < Math.min(i + 1, rank); j++) {
                double rest = sums[start(i) + j];
                for (int m = 0; m < j; m++) {
                    rest -= sums[start(i) + m] * sums[start(j) + m];
                }
                if (j < i) {
                    sums[start(i) + j] = rest / sums[start(j) + j];
                } else if (rest > SMALLEST_PIVOT * scale) {
                    sums[start(i) + i] = Math.sqrt(rest);
                    logDeterminant += Math.log(rest);
                } else {
                    return Double.NaN;
                }
            }
        }
        for (int i = rank - 1; i >= 0; i--) {
            double rest = sums[start(rank) + i];
            for (int later = i + 1; later < rank; later++) {
                rest -= sums[start(later) + i] * solution[later];
            }
            solution[i] = rest / sums[start(i) + i];
        }
        return logDeterminant;
    }
}
