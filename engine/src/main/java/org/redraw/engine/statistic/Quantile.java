package org.redraw.engine.statistic;

import java.util.function.ToDoubleFunction;

/** A quantile; at 0, 0.5 and 1 it is the min, the median and the max. */
final class Quantile extends OrderStatistic {
    private final double probability;

    Quantile(Slice data, double probability) {
        super(data);
        this.probability = probability;
    }

    @Override
    double value() {
        return stairs.quantile(probability);
    }

    @Override
    public boolean deletionChanges(double[] weights, double[] changes) {
        evaluate(weights);
        return fill(changes, quantileChange(probability));
    }

    @Override
    ToDoubleFunction<Remainder> ofRemainders() {
        return left -> left.quantile(probability);
    }
}
