package org.redraw.engine.metric;

/** A metric of a confusion matrix. Several may read one matrix. */
interface LabelMetric extends MetricEstimator {
    Confusion table();

    /** The class that it is of, if it is of one. */
    int target();

    /** Of the matrix as it stands. */
    double value();

    @Override
    default double evaluate(double[] weights) {
        table().weigh(weights);
        return value();
    }

    @Override
    default Reach reach(double[] weights, double extra) {
        table().weigh(weights);
        return table().reach(this::value, target(), extra);
    }
}
