package org.redraw.engine.metric;

import org.redraw.engine.math.FloatingPoint;

/** A metric bound to truth and predictions. It does not change when all weights are multiplied by one number. */
public interface MetricEstimator {
    /** NaN or infinite where it is undefined. An instance belongs to one thread. */
    double evaluate(double[] weights);

    /** Writes, for each row of some weight, how fast the metric changes with that weight. It takes linear time. */
    void slopes(double[] weights, double[] slopes);

    /** The same for sampling weights, whose size does not tell how many observations there are. */
    default void slopesInSurvey(double[] weights, double[] slopes) {
        slopes(weights, slopes);
    }

    /** Of one more unit, which has this weight. */
    Reach reach(double[] weights, double extra);

    /** Metrics are sums of terms of one sign, or shares of them. */
    default double roundingError(double[] weights) {
        return FloatingPoint.error(0, Math.abs(evaluate(weights)), Math.sqrt(weights.length));
    }
}
