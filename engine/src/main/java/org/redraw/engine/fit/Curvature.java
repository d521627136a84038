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
    private final int rank;
    private final double[] factor;
    private double largest;
    private double logDeterminant;

    Curvature(ModelRows rows) {
        this.squares = rows.newSquares();
        this.rank = rows.rank();
        this.factor = new double[CrossProducts.length(rank)];
    }

    /** Takes each row's second derivative. */
    void set(double[] factors) {
        squares.sum(factors, factor);
        largest = Vectors.largest(factor);
        logDeterminant = CrossProducts.factor(factor, rank, FLAT * largest);
    }

    /** Whether the rows may leave some combination of the coefficients open. */
    boolean mayBeSingular() {
        return IntStream.range(0, rank)
                .mapToDouble(axis -> factor[CrossProducts.at(axis, axis)])
                .anyMatch(root -> Double.isInfinite(root) || root * root <= DOUBTFUL * largest);
    }

    /** Multiplies a vector by the inverse, in place. */
    void solve(double[] vector) {
        CrossProducts.solveAgain(factor, vector);
    }

    /** v'H⁻¹v. It overwrites the vector. */
    double inverseForm(double[] vector) {
        CrossProducts.substituteForward(factor, vector);
        return Vectors.dot(vector, vector);
    }

    /** Over the directions that are not flat. */
    double logDeterminant() {
        return logDeterminant;
    }
}
