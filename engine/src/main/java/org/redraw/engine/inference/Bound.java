package org.redraw.engine.inference;

import java.util.function.DoubleUnaryOperator;
import org.redraw.engine.math.Bisection;

/**
 * A method's one-sided bounds on one quantity.
 *
 * @param at the value that lies at or above the truth with a given probability
 */
record Bound(String name, Accuracy accuracy, double estimate, DoubleUnaryOperator at) {
    private static final String COMBINED = ", combined";

    Interval interval(Tails tails) {
        return Interval.of(name, tails.limits(probability -> End.exact(at.applyAsDouble(probability))))
                .with(accuracy);
    }

    /** How far that value lies above the estimate. */
    double margin(double probability) {
        return at.applyAsDouble(probability) - estimate;
    }

    Bound times(double factor) {
        return new Bound(
                name,
                accuracy,
                factor * estimate,
                probability -> factor * at.applyAsDouble(factor < 0 ? 1 - probability : probability));
    }

    /** Each end takes the two margins that push it outwards for standard errors: the recovery of variance estimates. */
    Bound minus(Bound second, double correlation) {
        double difference = estimate - second.estimate;
        return combined(
                difference,
                probability -> difference
                        + Math.copySign(
                                joined(margin(probability), second.margin(1 - probability), correlation),
                                probability - 0.5));
    }

    /** The values r at which the interval of this minus r times the second holds 0. The second's sign has to be sure. */
    Bound over(Bound second, double correlation) {
        if (second.estimate < 0) {
            return times(-1).over(second.times(-1), correlation);
        }
        double ratio = estimate / second.estimate;
        return combined(ratio, probability -> {
            double own = margin(probability);
            double opposite = second.margin(1 - probability);
            double alike = second.margin(probability);
            double step = (Math.abs(own) + Math.abs(ratio * opposite) + Math.abs(ratio * alike)) / second.estimate;
            return step == 0
                    ? ratio
                    : Bisection.outwards(
                            ratio,
                            Math.copySign(step, probability - 0.5),
                            value -> Math.abs(estimate - value * second.estimate)
                                    <= joined(
                                            own,
                                            value * (value < 0 ? alike : opposite),
                                            value < 0 ? -correlation : correlation));
        });
    }

    private Bound combined(double contrast, DoubleUnaryOperator ends) {
        return new Bound(name.endsWith(COMBINED) ? name : name + COMBINED, accuracy, contrast, ends);
    }

    /** The margin of a difference. */
    static double joined(double first, double second, double correlation) {
        return Math.hypot(
                Math.abs(first) - correlation * Math.abs(second), second * Math.sqrt(1 - correlation * correlation));
    }
}
