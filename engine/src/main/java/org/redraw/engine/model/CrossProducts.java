package org.redraw.engine.model;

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

    /** Where the product of two columns lies in the triangle. */
    public static int at(int first, int second) {
        return start(Math.max(first, second)) + Math.min(first, second);
    }

    /** Sets the sums to those of all rows: the identity, and residuals that are orthogonal to the basis. */
    static void setToAllRows(double[] sums, int rank) {
        Arrays.fill(sums, 0);
        for (int axis = 0; axis < rank; axis++) {
            sums[start(axis) + axis] = 1;
        }
    }

    public static void addRow(double[] sums, LinearModel model, int row, double times) {
        addRow(sums, model.basis(row), model.residuals()[row], times);
    }

    static void addRow(double[] sums, double[] basis, double residual, double times) {
        addSquare(sums, basis, times);
        double factor = times * residual;
        int side = start(basis.length);
        for (int i = 0; i < basis.length; i++) {
            sums[side + i] += factor * basis[i];
        }
    }

    /** Adds a multiple of a vector's outer product to the triangle. */
    public static void addSquare(double[] sums, double[] vector, double times) {
        int at = 0;
        for (int i = 0; i < vector.length; i++) {
            double factor = times * vector[i];
            for (int j = 0; j <= i; j++) {
                sums[at++] += factor * vector[j];
            }
        }
    }

    /** v'Mv for the symmetric matrix in the triangle. */
    public static double quadraticForm(double[] sums, double[] vector) {
        double form = 0;
        int at = 0;
        for (int i = 0; i < vector.length; i++) {
            double before = 0;
            for (int j = 0; j < i; j++) {
                before += sums[at++] * vector[j];
            }
            form += vector[i] * (2 * before + sums[at++] * vector[i]);
        }
        return form;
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
        double logDeterminant = factor(sums, rank, SMALLEST_PIVOT * scale);
        for (int i = 0; i < rank; i++) {
            if (Double.isInfinite(sums[start(i) + i])) {
                return Double.NaN;
            }
        }
        System.arraycopy(sums, start(rank), solution, 0, rank);
        solveAgain(sums, solution);
        return logDeterminant;
    }

    /**
     * Replaces the triangle by Cholesky's factor. A direction whose pivot is at most {@code flat} gets an infinite one, which
     * leaves it out of every solution.
     *
     * @return the logarithm of the determinant over the other directions
     */
    public static double factor(double[] sums, int rank, double flat) {
        double logDeterminant = 0;
        for (int i = 0; i < rank; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = sums[start(i) + j];
                for (int earlier = 0; earlier < j; earlier++) {
                    rest -= sums[start(i) + earlier] * sums[start(j) + earlier];
                }
                if (j < i) {
                    sums[start(i) + j] = rest / sums[start(j) + j];
                } else if (rest > flat) {
                    sums[start(i) + i] = Math.sqrt(rest);
                    logDeterminant += Math.log(rest);
                } else {
                    sums[start(i) + i] = Double.POSITIVE_INFINITY;
                }
            }
        }
        return logDeterminant;
    }

    /** Solves for a right-hand side, in place, with the factor that {@link #solve} or {@link #factor} has left. */
    public static void solveAgain(double[] factor, double[] side) {
        substituteForward(factor, side);
        substituteBack(factor, side);
    }

    /** Leaves a vector whose squared length is v'M⁻¹v. */
    public static void substituteForward(double[] factor, double[] side) {
        for (int i = 0; i < side.length; i++) {
            for (int earlier = 0; earlier < i; earlier++) {
                side[i] -= factor[start(i) + earlier] * side[earlier];
            }
            side[i] /= factor[start(i) + i];
        }
    }

    private static void substituteBack(double[] factor, double[] side) {
        for (int i = side.length - 1; i >= 0; i--) {
            for (int later = i + 1; later < side.length; later++) {
                side[i] -= factor[start(later) + i] * side[later];
            }
            side[i] /= factor[start(i) + i];
        }
    }
}
