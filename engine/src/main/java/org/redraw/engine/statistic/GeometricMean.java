package org.redraw.engine.statistic;

import org.redraw.engine.math.FloatingPoint;

/** The geometric mean, from logarithms relative to the first value so that constant data come back exactly. */
final class GeometricMean implements Estimator {
    private final Slice data;
    private final double[] logs;
    private final Mean meanLog;

    GeometricMean(Slice data) {
        this.data = data;
        this.logs = new double[data.to];
        this.meanLog = new Mean(new Slice(logs, logs, data.from, data.to));
        reload();
    }

    @Override
    public void reload() {
        double origin = Math.log(data.x[data.from]);
        for (int row = data.from; row < data.to; row++) {
            logs[row] = data.x[row] > 0 ? Math.log(data.x[row]) - origin : Double.NaN;
        }
    }

    @Override
    public double evaluate(double[] weights) {
        return data.x[data.from] * Math.exp(meanLog.evaluate(weights));
    }

    @Override
    public double roundingError(double[] weights) {
        double ofLogarithms = FloatingPoint.EPSILON * (4 + 2 * Math.abs(Math.log(data.x[data.from])));
        return evaluate(weights) * (ofLogarithms + meanLog.roundingError(weights));
    }

    @Override
    public boolean deletionChanges(double[] weights, double[] changes) {
        double value = evaluate(weights);
        meanLog.deletionChanges(weights, changes);
        for (int row = data.from; row < data.to; row++) {
            changes[row] = value * Math.expm1(changes[row]);
        }
        return true;
    }

    @Override
    public Deletion deletion(double[] ones) {
        double value = evaluate(ones);
        Deletion ofLogs = meanLog.deletion(ones);
        return rows -> value * Math.expm1(ofLogs.change(rows));
    }
}
