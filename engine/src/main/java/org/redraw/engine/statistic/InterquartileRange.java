package org.redraw.engine.statistic;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The upper quartile minus the lower. */
final class InterquartileRange extends OrderStatistic {
    InterquartileRange(Slice data) {
        super(data);
    }

    @Override
    double value() {
        return stairs.quantile(0.75) - stairs.quantile(0.25);
    }

    @Override
    public boolean deletionChanges(double[] weights, double[] changes) {
        evaluate(weights);
        DoubleUnaryOperator upper = quantileChange(0.75);
        DoubleUnaryOperator lower = quantileChange(0.25);
        return fill(changes, deleted -> upper.applyAsDouble(deleted) - lower.applyAsDouble(deleted));
    }

    @Override
    ToDoubleFunction<Remainder> ofRemainders() {
        return left -> left.quantile(0.75) - left.quantile(0.25);
    }
}
