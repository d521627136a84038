package org.redraw.engine.poisson;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;

/** Least squares from cross products, by sweeping out one column after the other. */
final class SummedFit {
    /** A column that keeps less of its sum of squares than this cannot be told from a combination of earlier ones. */
    private static final double ALIASED = 1e-9;

    /** In such a combination, a smaller share of a column is rounding. */
    private static final double INVOLVED = 1e-6;

    /** Residuals below this share of the response's sum of squares are rounding. */
    private static final double EXACT = 1e-13;

    private final boolean intercept;

    /** In the sums; the response is last. */
    private final int[] columns;

    private final double[] origins;

    /** The data's own, so that every replicate is judged by the same tolerances. */
    private final double[] lengths;

    private final double[] observed;

    /** Takes the columns of the sums, with the constant first if there is an intercept, and the response last. */
    SummedFit(ModelSums sums, boolean intercept, int[] columns) {
        this.intercept = intercept;
        this.columns = columns;
        this.observed = sums.observed();
        this.origins = Arrays.stream(columns).mapToDouble(sums::origin).toArray();
        this.lengths = IntStream.range(0, columns.length)
                .mapToDouble(index -> Math.sqrt(product(observed, index, index)))
                .map(length -> length > 0 ? length : 1)
                .toArray();
    }

    /** Only an intercept can take up the origins. */
    private double product(double[] triangle, int i, int j) {
        return ModelSums.product(
                triangle, columns[i], intercept ? 0 : origins[i], columns[j], intercept ? 0 : origins[j]);
    }

    /** Sweeps all columns but the response, and notes those that depend on earlier ones. */
    private double[][] sweep(double[] triangle, BitSet aliased) {
        int size = columns.length;
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix[i][j] = product(triangle, i, j) / lengths[i] / lengths[j];
            }
        }
        for (int pivot = 0; pivot < size - 1; pivot++) {
            if (!(matrix[pivot][pivot] > ALIASED)) {
                aliased.set(pivot);
                continue;
            }
            Vectors.scale(matrix[pivot], 1 / matrix[pivot][pivot]);
            for (int row = 0; row < size; row++) {
                if (row != pivot) {
                    Vectors.add(matrix[row], -matrix[row][pivot], matrix[pivot]);
                }
            }
        }
        return matrix;
    }

    /** The places of the columns that the data cannot tell from earlier ones. */
    BitSet aliased() {
        BitSet aliased = new BitSet();
        sweep(observed, aliased);
        return aliased;
    }

    boolean fitsExactly() {
        int last = columns.length - 1;
        return sweep(observed, new BitSet())[last][last] <= EXACT;
    }

    /** NaN for each that these cross products leave open. */
    double[] coefficients(double[] triangle) {
        BitSet aliased = new BitSet();
        double[][] matrix = sweep(triangle, aliased);
        double[] coefficients = regressionOf(columns.length - 1, matrix, aliased, 0);
        aliased.stream().forEach(column -> {
            double[] combination = regressionOf(column, matrix, aliased, INVOLVED);
            for (int index = 0; index < combination.length; index++) {
                if (index == column || combination[index] != 0) {
                    coefficients[index] = Double.NaN;
                }
            }
        });
        return coefficients;
    }

    /** The coefficients of a column on the swept ones, in the data's own units; 0 where they are negligible. */
    private double[] regressionOf(int column, double[][] matrix, BitSet aliased, double negligible) {
        double[] coefficients = new double[columns.length - 1];
        Arrays.setAll(
                coefficients,
                index -> aliased.get(index)
                        ? 0
                        : FloatingPoint.snap(matrix[index][column], 0, negligible) * lengths[column] / lengths[index]);
        if (intercept) {
            double constant = coefficients[0] + origins[column] - Vectors.dot(coefficients, origins);
            double size = Math.abs(coefficients[0]) + Math.abs(origins[column]);
            coefficients[0] = FloatingPoint.snap(constant, 0, negligible * size);
        }
        return coefficients;
    }
}
