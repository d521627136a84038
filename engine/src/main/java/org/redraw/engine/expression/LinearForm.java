package org.redraw.engine.expression;

import java.util.Optional;
import org.redraw.engine.math.Vectors;

/** A weighted sum of the coefficients, plus a constant. */
public final class LinearForm {
    private final double[] weights;
    private final double offset;

    private LinearForm(double[] weights, double offset) {
        this.weights = weights;
        this.offset = offset;
    }

    static LinearForm constant(int rank, double value) {
        return new LinearForm(new double[rank], value);
    }

    static LinearForm unit(int rank, int coefficient) {
        return new LinearForm(Vectors.unit(rank, coefficient), 0);
    }

    public double[] weights() {
        return weights;
    }

    public double value(double[] coefficients) {
        return Vectors.dot(weights, coefficients) + offset;
    }

    /** The same as a formula. */
    public Expression expression() {
        Expression sum = new Expression.Constant(offset);
        for (int index = 0; index < weights.length; index++) {
            if (weights[index] != 0) {
                Expression term = new Expression.Operation(
                        Expression.Operator.TIMES,
                        new Expression.Constant(weights[index]),
                        new Expression.Coefficient(index));
                sum = new Expression.Operation(Expression.Operator.PLUS, sum, term);
            }
        }
        return sum;
    }

    public boolean isConstant() {
        return Vectors.largest(weights) == 0;
    }

    public LinearForm plus(double factor, LinearForm other) {
        double[] sum = weights.clone();
        Vectors.add(sum, factor, other.weights);
        return new LinearForm(sum, offset + factor * other.offset);
    }

    /** The product, if it is linear. */
    Optional<LinearForm> times(LinearForm other) {
        if (isConstant()) {
            return Optional.of(constant(weights.length, 0).plus(offset, other));
        }
        return other.isConstant() ? other.times(this) : Optional.empty();
    }
}
