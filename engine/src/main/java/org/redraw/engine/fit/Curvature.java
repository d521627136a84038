package org.redraw.engine.fit;

import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.CrossProducts;

/**
 * The second derivatives of a loss, factored by Cholesky's method. A flat direction is left out of every solution, so
 * that a fit goes on in those that its rows determine.
 */
final class Curvature {
    private static final double FLAT = 1e-13;

    /** Below this share of the largest entry, a pivot may be one that rounding has left of 0. */
    private static final double DOUBTFUL = 1e-7;

    private final RowSquares squares;
    private final double[] triangle;
    private final double[][] factor;

    private double smallestPivot;

    Curvature(ModelRows rows) {
        this.squares = rows.newSquares();
        this.triangle = new double[CrossProducts.length(rows.rank())];
        this.factor = new double[rows.rank()][rows.rank()];
    }

    /** Takes each row's second derivative. */
    void set(double[] factors) {
        squares.sum(factors, triangle);
        double largest = Vectors.largest(triangle);
        smallestPivot = 1;
        int at = 0;
        for (int i = 0; i < factor.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = triangle[at++];
                for (int earlier = 0; earlier < j; earlier++) {
                    rest -= factor[i][earlier] * factor[j][earlier];
                }
                if (j < i) {
                    factor[i][j] = rest / factor[j][j];
                } else {
                    smallestPivot = Math.min(smallestPivot, rest / largest);
                    factor[i][i] = rest > FLAT * largest ? Math.sqrt(rest) : Double.POSITIVE_INFINITY;
                }
            }
        }
    }

    /** Whether the rows may leave some combination of the coefficients open. */
    boolean mayBeSingular() {
        return !(smallestPivot > DOUBTFUL);
    }

    /** Multiplies a vector by the inverse, in place. */
    void solve(double[] vector) {
        substituteForward(vector);
        for (int i = vector.length - 1; i >= 0; i--) {
            for (int later = i + 1; later < vector.length; later++) {
                vector[i] -= factor[later][i] * vector[later];
            }
            vector[i] /= factor[i][i];
        }
    }

    /** v'H⁻¹v. It overwrites the vector. */
    double inverseForm(double[] vector) {
        substituteForward(vector);
        return Vectors.dot(vector, vector);
    }

    private void substituteForward(double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            for (int earlier = 0; earlier < i; earlier++) {
                vector[i] -= factor[i][earlier] * vector[earlier];
            }
            vector[i] /= factor[i][i];
        }
    }

    /** Over the directions that are not flat. */
    double logDeterminant() {
        return 2
                * IntStream.range(0, factor.length)
                        .mapToDouble(axis -> Math.log(factor[axis][axis]))
                        .filter(Double::isFinite)
                        .sum();
    }
}
