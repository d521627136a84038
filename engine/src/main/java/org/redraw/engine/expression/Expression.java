package org.redraw.engine.expression;

import java.util.Optional;

/** A formula of the coefficients. */
public sealed interface Expression {
    double value(double[] at);

    /** The derivative by one coefficient. */
    double slope(double[] at, int coefficient);

    /** The formula as a ratio of two linear forms of this many coefficients, if it is one. */
    Optional<Fraction> fraction(int rank);

    record Constant(double number) implements Expression {
        @Override
        public double value(double[] at) {
            return number;
        }

        @Override
        public double slope(double[] at, int coefficient) {
            return 0;
        }

        @Override
        public Optional<Fraction> fraction(int rank) {
            return Optional.of(Fraction.of(LinearForm.constant(rank, number)));
        }
    }

    record Coefficient(int index) implements Expression {
        @Override
        public double value(double[] at) {
            return at[index];
        }

        @Override
        public double slope(double[] at, int coefficient) {
            return coefficient == index ? 1 : 0;
        }

        @Override
        public Optional<Fraction> fraction(int rank) {
            return Optional.of(Fraction.of(LinearForm.unit(rank, index)));
        }
    }

    enum Operator {
        PLUS,
        TIMES,
        OVER,
        POWER
    }

    record Operation(Operator operator, Expression left, Expression right) implements Expression {
        @Override
        public double value(double[] at) {
            return switch (operator) {
                case PLUS -> left.value(at) + right.value(at);
                case TIMES -> left.value(at) * right.value(at);
                case OVER -> left.value(at) / right.value(at);
                case POWER -> Math.pow(left.value(at), right.value(at));
            };
        }

        @Override
        public double slope(double[] at, int coefficient) {
            double leftSlope = left.slope(at, coefficient);
            double rightSlope = right.slope(at, coefficient);
            return switch (operator) {
                case PLUS -> leftSlope + rightSlope;
                case TIMES -> leftSlope * right.value(at) + left.value(at) * rightSlope;
                case OVER -> (leftSlope - value(at) * rightSlope) / right.value(at);
                case POWER ->
                    (leftSlope == 0 ? 0 : leftSlope * right.value(at) * Math.pow(left.value(at), right.value(at) - 1))
                            + (rightSlope == 0 ? 0 : rightSlope * value(at) * Math.log(left.value(at)));
            };
        }

        @Override
        public Optional<Fraction> fraction(int rank) {
            return left.fraction(rank)
                    .flatMap(first -> right.fraction(rank).flatMap(second -> switch (operator) {
                        case PLUS -> first.plus(second);
                        case TIMES -> first.times(second);
                        case OVER -> first.times(second.inverse());
                        case POWER ->
                            first.isConstant() && second.isConstant()
                                    ? new Constant(value(new double[rank])).fraction(rank)
                                    : Optional.empty();
                    }));
        }
    }

    record Logarithm(Expression argument) implements Expression {
        @Override
        public double value(double[] at) {
            return Math.log(argument.value(at));
        }

        @Override
        public double slope(double[] at, int coefficient) {
            return argument.slope(at, coefficient) / argument.value(at);
        }

        @Override
        public Optional<Fraction> fraction(int rank) {
            return argument.fraction(rank)
                    .filter(Fraction::isConstant)
                    .flatMap(constant -> new Constant(value(new double[rank])).fraction(rank));
        }
    }
}
