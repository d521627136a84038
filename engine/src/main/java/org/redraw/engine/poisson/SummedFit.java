package org.redraw.engine.poisson;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Coefficients;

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

    /** Of all columns, aliased or not. */
    private final List<String> names;

    private final BitSet dropped;

    private SummedFit(ModelSums sums, boolean intercept, List<String> names, int[] all, BitSet dropped) {
        this.intercept = intercept;
        this.names = names;
        this.dropped = dropped;
        this.columns = IntStream.range(0, all.length)
                .filter(index -> !dropped.get(index))
                .map(index -> all[index])
                .toArray();
        this.observed = sums.observed();
        this.origins = Arrays.stream(columns).mapToDouble(sums::origin).toArray();
        this.lengths = IntStream.range(0, columns.length)
                .mapToDouble(index -> Math.sqrt(product(observed, index, index)))
                .map(length -> length > 0 ? length : 1)
                .toArray();
    }

    /**
     * Leaves out the columns that the data cannot tell from earlier ones.
     *
     * @param columns the one in the sums for each name, with the constant first if there is an intercept, and last the response's
     */
    static SummedFit of(ModelSums sums, boolean intercept, List<String> names, int[] columns) {
        SummedFit full = new SummedFit(sums, intercept, names, columns, new BitSet());
        BitSet aliased = new BitSet();
        sweep(full.scaled(sums.observed()), aliased);
        return new SummedFit(sums, intercept, names, columns, aliased);
    }

    Coefficients fitted() {
        return new Coefficients(
                names,
                IntStream.range(0, names.size())
                        .filter(index -> !dropped.get(index))
                        .mapToObj(names::get)
                        .toList(),
                coefficients(observed),
                dropped.stream().mapToObj(names::get).toList(),
                List.of(),
                intercept);
    }

    /** Only an intercept can take up the origins. */
    private double product(double[] triangle, int i, int j) {
        return ModelSums.product(
                triangle, columns[i], intercept ? 0 : origins[i], columns[j], intercept ? 0 : origins[j]);
    }

    private double[][] scaled(double[] triangle) {
        double[][] matrix = new double[columns.length][columns.length];
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                matrix[i][j] = product(triangle, i, j) / lengths[i] / lengths[j];
            }
        }
        return matrix;
    }

    /** Sweeps all columns but the last, in place, and notes those that depend on earlier ones. */
    private static double[][] sweep(double[][] matrix, BitSet aliased) {
        int size = matrix.length;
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

    /** A contrast's estimate gives each row's response the product of its columns with this vector. */
    double[] sensitivity(double[] contrast) {
        int last = contrast.length;
        double[][] matrix = scaled(observed);
        for (int index = 0; index < last; index++) {
            matrix[index][last] = (contrast[index] - (intercept ? contrast[0] * origins[index] : 0)) / lengths[index];
        }
        sweep(matrix, new BitSet());
        double[] solved = new double[last];
        Arrays.setAll(solved, index -> matrix[index][last] / lengths[index]);
        return solved;
    }

    /** What a part of the data adds to the variance of such an estimate, if the errors are independent and alike. */
    double share(double[] sensitivity, double[] part) {
        double share = 0;
        for (int i = 0; i < sensitivity.length; i++) {
            for (int j = 0; j < sensitivity.length; j++) {
                share += sensitivity[i] * product(part, i, j) * sensitivity[j];
            }
        }
        return share;
    }

    /** The sum of the weights that the rows of a part have in such an estimate. */
    double weight(double[] sensitivity, double[] part) {
        return IntStream.range(0, sensitivity.length)
                .mapToDouble(index -> sensitivity[index]
                        * ModelSums.product(part, columns[index], intercept ? 0 : origins[index], 0, 0))
                .sum();
    }

    /** The sum of the residuals in each of these parts of the data. */
    double[] residualSums(List<double[]> parts) {
        double[] coefficients = coefficients(observed);
        return parts.stream()
                .mapToDouble(part -> rawSum(part, coefficients.length)
                        - IntStream.range(0, coefficients.length)
                                .mapToDouble(index -> coefficients[index] * rawSum(part, index))
                                .sum())
                .toArray();
    }

    private double rawSum(double[] triangle, int index) {
        return ModelSums.product(triangle, columns[index], origins[index], 0, 0);
    }

    boolean fitsExactly() {
        int last = columns.length - 1;
        return sweep(scaled(observed), new BitSet())[last][last] <= EXACT;
    }

    /** NaN for each that these cross products leave open. */
    double[] coefficients(double[] triangle) {
        BitSet aliased = new BitSet();
        double[][] matrix = sweep(scaled(triangle), aliased);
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
