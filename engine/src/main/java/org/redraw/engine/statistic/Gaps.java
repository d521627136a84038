package org.redraw.engine.statistic;

import org.jspecify.annotations.Nullable;
import org.redraw.engine.expression.Expression;
import org.redraw.engine.expression.Parser;
import org.redraw.engine.math.Ordering;

/** The distances between all pairs of values, or the number of pairs that differ at all. */
final class Gaps extends PairSum {
    private static final Expression GINI = Parser.of("d / n / n / m", "d", "n", "m");

    private final boolean measured;
    private final Ordering order;

    private Gaps(Slice data, boolean measured) {
        super(data);
        this.measured = measured;
        this.order = new Ordering(data.x, data.from, data.to);
    }

    static Gaps untied(Slice data) {
        return new Gaps(data, false);
    }

    /** Half the mean distance between two rows drawn with replacement, over the mean. */
    static Estimator gini(Slice data) {
        return Combination.of(GINI, data, new Gaps(data, true), new TotalWeight(data), new Mean(data));
    }

    @Override
    PairSum of(Slice rows) {
        return new Gaps(rows, measured);
    }

    @Override
    public void reload() {
        order.sort();
    }

    @Override
    double sweep(double[] weights, boolean rising, double @Nullable [] scores) {
        double[] sorted = order.sorted();
        int step = rising ? 1 : -1;
        int first = rising ? 0 : sorted.length - 1;
        double previous = sorted[first];
        double passed = 0;
        double score = 0;
        double sum = 0;
        for (int place = first; place >= 0 && place < sorted.length; place += step) {
            if (sorted[place] != previous) {
                score = measured ? score + passed * Math.abs(sorted[place] - previous) : passed;
                previous = sorted[place];
            }
            int row = order.row(place);
            passed += weights[row];
            sum += weights[row] * score;
            if (scores != null) {
                scores[row] += score;
            }
        }
        return sum;
    }
}
