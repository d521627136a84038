package org.redraw.engine.expression;

import java.util.Optional;

/** A ratio of two linear forms. Its arithmetic gives nothing where the result is no such ratio. */
public record Fraction(LinearForm numerator, LinearForm denominator) {
    static Fraction of(LinearForm form) {
        return new Fraction(form, LinearForm.constant(form.weights().length, 1));
    }

    boolean isConstant() {
        return numerator.isConstant() && denominator.isConstant();
    }

    Optional<Fraction> plus(Fraction other) {
        return numerator
                .times(other.denominator)
                .flatMap(first -> other.numerator.times(denominator).map(second -> first.plus(1, second)))
                .flatMap(sum -> over(sum, other));
    }

    Optional<Fraction> times(Fraction other) {
        return numerator.times(other.numerator).flatMap(product -> over(product, other));
    }

    Fraction inverse() {
        return new Fraction(/* numerator= */ denominator, /* denominator= */ numerator);
    }

    private Optional<Fraction> over(LinearForm top, Fraction other) {
        return denominator.times(other.denominator).map(bottom -> new Fraction(top, bottom));
    }
}
