package org.redraw.engine.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A formula of some unknowns: the coefficients of a model, or statistics. */
public sealed interface Expression {
    double value(double[] at);

    /** The derivative by one coefficient. */
    double slope(double[] at, int coefficient);

    /**
     * The change in value as the unknowns move from a point by given steps. It keeps the digits that subtracting two
     * values would lose, and is NaN where a step takes a denominator or a logarithm's argument to 0.
     */
    ToDoubleFunction<double[]> changeFrom(double[] at);

    /** Itself, and all that it is made of. */
    default Stream<Expression> nodes() {
        List<Expression> all = new ArrayList<>(List.of(this));
        for (int next = 0; next < all.size(); next++) {
            if (all.get(next) instanceof Operation operation) {
                all.addAll(List.of(operation.left(), operation.right()));
            } else if (all.get(next) instanceof Logarithm logarithm) {
                all.add(logarithm.argument());
            }
        }
        return all.stream();
    }

    /** NaN where only rounding is left of the sum. */
    private static double nonZeroSum(double value, double step) {
        return Math.abs(value + step) <= 1e-12 * Math.abs(value) ? Double.NaN : value + step;
    }

    /** The formula as a ratio of two linear forms of this many coefficients, if it is one. */
    Optional<Fraction> fraction(int rank);

    record Constant(double number) implements Expression {
        @Override
        public ToDoubleFunction<double[]> changeFrom(double[] at) {
            return steps -> 0;
        }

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
        public ToDoubleFunction<double[]> changeFrom(double[] at) {
            return steps -> steps[index];
        }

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
        public ToDoubleFunction<double[]> changeFrom(double[] at) {
            double first = left.value(at);
            double second = right.value(at);
            double whole = value(at);
            DoubleBinaryOperator change =
                    switch (operator) {
                        case PLUS -> Double::sum;
                        case TIMES -> (own, other) -> own * (second + other) + first * other;
                        case OVER -> (own, other) -> (own - whole * other) / nonZeroSum(second, other);
                        case POWER ->
                            (own, other) -> first > 0 && own > -first
                                    ? whole
                                            * Math.expm1((second + other) * Math.log1p(own / first)
                                                    + other * Math.log(first))
                                    : Math.pow(first + own, second + other) - whole;
                    };
            ToDoubleFunction<double[]> ofLeft = left.changeFrom(at);
            ToDoubleFunction<double[]> ofRight = right.changeFrom(at);
            return steps -> change.applyAsDouble(ofLeft.applyAsDouble(steps), ofRight.applyAsDouble(steps));
        }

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
        public ToDoubleFunction<double[]> changeFrom(double[] at) {
            double before = argument.value(at);
            ToDoubleFunction<double[]> ofArgument = argument.changeFrom(at);
            return steps -> {
                double step = ofArgument.applyAsDouble(steps);
                return Double.isNaN(nonZeroSum(before, step)) ? Double.NaN : Math.log1p(step / before);
            };
        }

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
