package org.redraw.engine.metric;

import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.statistic.Deletion;
import org.redraw.engine.statistic.Estimator;

/** A metric bound to truth and predictions. It does not change when all weights are multiplied by one number. */
public interface MetricEstimator extends Estimator {
    /** Writes, for each row of some weight, how fast the metric changes with that weight. It takes linear time. */
    void slopes(double[] weights, double[] slopes);

    /** Of one more unit, which has this weight. */
    Reach reach(double[] weights, double extra);

    /** Metrics are sums of terms of one sign, or shares of them. */
    @Override
    default double roundingError(double[] weights) {
        return FloatingPoint.error(0, Math.abs(evaluate(weights)), Math.sqrt(weights.length));
    }

    @Override
    default Deletion deletion(double[] ones) {
        return rows -> Double.NaN;
    }
}
