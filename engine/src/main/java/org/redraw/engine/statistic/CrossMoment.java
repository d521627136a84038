package org.redraw.engine.statistic;

import org.redraw.engine.math.FloatingPoint;

/** The covariance of two columns, or their Pearson correlation. */
final class CrossMoment implements Estimator {
    enum Kind {
        COVARIANCE,
        CORRELATION
    }

    private final Slice data;
    private final Kind kind;
    private double unitX;
    private double unitY;

    // Of the latest evaluation, in the scaled units.
    private int first;
    private double count;
    private double offsetX;
    private double offsetY;
    private double squaresX;
    private double squaresY;
    private double products;

    CrossMoment(Slice data, Kind kind) {
        this.data = data;
        this.kind = kind;
        reload();
    }

    @Override
    public void reload() {
        unitX = data.unitOf(data.x);
        unitY = data.unitOf(data.y);
    }

    @Override
    public double evaluate(double[] weights) {
        first = data.firstDrawn(weights);
        double total = 0;
        double sumX = 0;
        double sumY = 0;
        for (int row = data.from; row < data.to; row++) {
            total += weights[row];
            sumX += weights[row] * (data.x[row] - data.x[first]);
            sumY += weights[row] * (data.y[row] - data.y[first]);
        }
        count = total;
        offsetX = sumX / total;
        offsetY = sumY / total;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int row = data.from; row < data.to; row++) {
            double dx = deviationX(row);
            double dy = deviationY(row);
            xx += weights[row] * dx * dx;
            yy += weights[row] * dy * dy;
            xy += weights[row] * dx * dy;
        }
        squaresX = xx;
        squaresY = yy;
        products = xy;
        return value(count, xx, yy, xy);
    }

    private double deviationX(int row) {
        return (data.x[row] - data.x[first] - offsetX) * unitX;
    }

    private double deviationY(int row) {
        return (data.y[row] - data.y[first] - offsetY) * unitY;
    }

    private double value(double n, double xx, double yy, double xy) {
        return kind == Kind.COVARIANCE
                ? xy / (n - 1) / unitX / unitY
                : Math.max(-1, Math.min(1, xy / Math.sqrt(xx * yy)));
    }

    @Override
    public double roundingError(double[] weights) {
        evaluate(weights);
        double sdX = Math.sqrt(squaresX / count) / unitX;
        double sdY = Math.sqrt(squaresY / count) / unitY;
        double error = 2 * (data.meanError(data.x, weights) * sdY + data.meanError(data.y, weights) * sdX);
        return kind == Kind.COVARIANCE ? error : error / sdX / sdY;
    }

    @Override
    public boolean deletionChanges(double[] weights, double[] changes) {
        double value = evaluate(weights);
        for (int row = data.from; row < data.to; row++) {
            if (weights[row] >= 1) {
                changes[row] = valueWithout(weights, row) - value;
            }
        }
        return true;
    }

    private double valueWithout(double[] weights, int row) {
        double dx = deviationX(row);
        double dy = deviationY(row);
        double leverage = count / (count - 1);
        double xx = squaresX - leverage * dx * dx;
        double yy = squaresY - leverage * dy * dy;
        if (cancels(xx, yy)) {
            double exact = evaluateWithout(weights, row);
            evaluate(weights);
            return exact;
        }
        return value(count - 1, xx, yy, products - leverage * dx * dy);
    }

    @Override
    public Deletion deletion(double[] ones) {
        double value = evaluate(ones);
        return rows -> {
            double n = count - rows.length;
            double sumX = Slice.sum(rows, this::deviationX);
            double sumY = Slice.sum(rows, this::deviationY);
            double xx = squaresX - Slice.sum(rows, row -> deviationX(row) * deviationX(row)) - sumX * sumX / n;
            double yy = squaresY - Slice.sum(rows, row -> deviationY(row) * deviationY(row)) - sumY * sumY / n;
            double xy = products - Slice.sum(rows, row -> deviationX(row) * deviationY(row)) - sumX * sumY / n;
            return cancels(xx, yy) ? Double.NaN : value(n, xx, yy, xy) - value;
        };
    }

    private boolean cancels(double xx, double yy) {
        return xx < FloatingPoint.CANCELLATION * squaresX || yy < FloatingPoint.CANCELLATION * squaresY;
    }
}
