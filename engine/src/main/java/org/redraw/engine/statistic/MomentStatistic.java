package org.redraw.engine.statistic;

import org.redraw.engine.math.FloatingPoint;

/** A function of the mean and of the sums of powers of the deviations from it. */
final class MomentStatistic implements Estimator {
    enum Kind {
        VARIANCE,
        POPULATION_VARIANCE,
        SD,
        COEFFICIENT_OF_VARIATION,
        SKEWNESS,
        KURTOSIS
    }

    private final Slice data;
    private final Kind kind;
    private double unit;

    // Of the latest evaluation, in the scaled unit. The mean is origin + offset.
    private double count;
    private double origin;
    private double offset;
    private double squares;
    private double cubes;
    private double fourths;

    MomentStatistic(Slice data, Kind kind) {
        this.data = data;
        this.kind = kind;
        reload();
    }

    @Override
    public void reload() {
        unit = data.unitOf(data.x);
    }

    @Override
    public double evaluate(double[] weights) {
        double[] x = data.x;
        origin = x[data.firstDrawn(weights)] * unit;
        double total = 0;
        double sum = 0;
        for (int row = data.from; row < data.to; row++) {
            total += weights[row];
            sum += weights[row] * (x[row] * unit - origin);
        }
        count = total;
        offset = sum / total;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int row = data.from; row < data.to; row++) {
            double deviation = deviation(row);
            double square = weights[row] * deviation * deviation;
            second += square;
            third += square * deviation;
            fourth += square * deviation * deviation;
        }
        squares = second;
        cubes = third;
        fourths = fourth;
        return value(count, origin + offset, second, third, fourth);
    }

    private double deviation(int row) {
        return (data.x[row] * unit - origin) - offset;
    }

    private double value(double n, double mean, double second, double third, double fourth) {
        if (n < 1) {
            return Double.NaN;
        }
        return switch (kind) {
            case VARIANCE -> second / (n - 1) / unit / unit;
            case POPULATION_VARIANCE -> second / n / unit / unit;
            case SD -> Math.sqrt(second / (n - 1)) / unit;
            case COEFFICIENT_OF_VARIATION -> {
                double sd = Math.sqrt(second / (n - 1));
                yield Math.abs(mean) <= FloatingPoint.error(sd, sd, data.size()) ? Double.NaN : sd / mean;
            }
            case SKEWNESS -> Math.sqrt(n) * third / (second * Math.sqrt(second));
            case KURTOSIS -> n * fourth / (second * second) - 3;
        };
    }

    @Override
    public double roundingError(double[] weights) {
        double value = Math.abs(evaluate(weights));
        double sd = Math.sqrt(squares / count) / unit;
        double error = 2 * data.meanError(data.x, weights);
        return switch (kind) {
            case VARIANCE, POPULATION_VARIANCE -> 2 * sd * error;
            case SD -> error;
            case COEFFICIENT_OF_VARIATION -> error * (1 + value) * unit / Math.abs(origin + offset);
            case SKEWNESS, KURTOSIS -> 4 * (3 + value) * error / sd;
        };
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
        double deviation = deviation(row);
        double square = deviation * deviation;
        double value = downdated(1, deviation, square, square * deviation, square * square);
        if (Double.isInfinite(value)) {
            value = evaluateWithout(weights, row);
            evaluate(weights);
        }
        return value;
    }

    /** The statistic without rows whose deviations have these sums of powers; infinite where too few digits are left. */
    private double downdated(int rows, double sum, double sum2, double sum3, double sum4) {
        double n = count - rows;
        double move = -sum / n;
        double rest2 = squares - sum2;
        double rest3 = cubes - sum3;
        double moved = n * move * move;
        double fourth = fourths - sum4 - move * (4 * rest3 - move * (6 * rest2 - 3 * moved));
        return fourth < FloatingPoint.CANCELLATION * fourths
                ? Double.POSITIVE_INFINITY
                : value(n, origin + offset + move, rest2 - moved, rest3 - move * (3 * rest2 - 2 * moved), fourth);
    }

    @Override
    public Deletion deletion(double[] ones) {
        double value = evaluate(ones);
        return rows ->
                downdated(rows.length, powers(rows, 1), powers(rows, 2), powers(rows, 3), powers(rows, 4)) - value;
    }

    private double powers(int[] rows, int power) {
        return Slice.sum(rows, row -> {
            double product = 1;
            for (int factor = 0; factor < power; factor++) {
                product *= deviation(row);
            }
            return product;
        });
    }
}
