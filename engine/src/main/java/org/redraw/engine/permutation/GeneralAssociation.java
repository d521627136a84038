package org.redraw.engine.permutation;

import java.util.Arrays;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** Any association of two columns, evaluated anew as the second changes rows. An instance belongs to one thread. */
final class GeneralAssociation implements TestStatistic {
    private final double[] y;
    private final double[] moved;
    private final double[] ones;
    private final Estimator estimator;

    GeneralAssociation(StatisticSpec spec, Values values) {
        this.y = values.y();
        this.moved = y.clone();
        this.ones = Vectors.ones(y.length);
        this.estimator = spec.bind(new Values(values.x(), moved, 0, y.length));
    }

    @Override
    public double evaluate(int[] order) {
        Arrays.setAll(moved, row -> y[order[row]]);
        estimator.reload();
        return estimator.evaluate(ones);
    }

    @Override
    public double tolerance(int[] order) {
        evaluate(order);
        return 2 * estimator.roundingError(ones);
    }

    @Override
    public double centre() {
        return 0;
    }
}
