package org.redraw.engine.statistic;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Ordering;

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

    /** The statistic of what a deletion leaves, which is at least one value. */
    abstract ToDoubleFunction<Remainder> ofRemainders();

    @Override
    public final Deletion deletion(double[] ones) {
        int[] ranks = new int[data.size()];
        for (int rank = 0; rank < ranks.length; rank++) {
            ranks[order.row(rank) - data.from] = rank;
        }
        ToDoubleFunction<Remainder> statistic = ofRemainders();
        double whole = statistic.applyAsDouble(new Remainder(stairs.heights, new int[0]));
        return rows -> {
            int[] deleted = new int[rows.length];
            Arrays.setAll(deleted, index -> ranks[rows[index] - data.from]);
            Arrays.sort(deleted);
            return rows.length == ranks.length
                    ? Double.NaN
                    : statistic.applyAsDouble(new Remainder(stairs.heights, deleted)) - whole;
        };
    }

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
        return FloatingPoint.error(2 * magnitude, upper - lower, stairs.total);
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
