package org.redraw.engine.statistic;

import java.util.function.DoubleUnaryOperator;

/** A statistic of the sorted sample. */
abstract class OrderStatistic implements Estimator {
    final Slice data;
    final Staircase stairs;
    private final Ordering order;

    OrderStatistic(Slice data) {
        this.data = data;
        this.order = new Ordering(data.x, data.from, data.to);
        this.stairs = new Staircase(order.sorted());
    }

    /** The statistic of {@link #stairs}. */
    abstract double value();

    @Override
    public final void reload() {
        order.sort();
    }

    @Override
    public final double evaluate(double[] weights) {
        stairs.weigh(order, weights);
        return value();
    }

    /** Scales with the middle of the data, since an outlier never enters the arithmetic. */
    @Override
    public final double roundingError(double[] weights) {
        double value = Math.abs(evaluate(weights));
        double lower = stairs.quantile(0.25);
        double upper = stairs.quantile(0.75);
        double magnitude = Math.max(value, Math.max(Math.abs(lower), Math.abs(upper)));
        return Rounding.error(2 * magnitude, upper - lower, stairs.total);
    }

    /** How a quantile of {@link #stairs} changes, as a function of the deleted value. */
    final DoubleUnaryOperator quantileChange(double probability) {
        if (stairs.total < 2) {
            return deleted -> Double.NaN;
        }
        double whole = stairs.quantile(probability);
        double position = (stairs.total - 2) * probability;
        double rank = Math.floor(position);
        double first = stairs.orderStatistic(rank);
        double second = stairs.orderStatistic(rank + 1);
        double third = stairs.orderStatistic(Math.min(rank + 2, stairs.total - 1));
        return deleted -> {
            double lower = deleted <= first ? second : first;
            double upper = deleted <= second ? third : second;
            return (lower - whole) + (position - rank) * (upper - lower);
        };
    }

    final boolean fill(double[] changes, DoubleUnaryOperator change) {
        for (int row = data.from; row < data.to; row++) {
            changes[row] = change.applyAsDouble(data.x[row]);
        }
        return true;
    }
}
