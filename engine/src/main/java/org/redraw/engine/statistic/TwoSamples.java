package org.redraw.engine.statistic;

import java.util.Arrays;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.math.Indices;
import org.redraw.engine.math.Vectors;

/** The difference or the ratio of a statistic between the first and the second sample. */
final class TwoSamples implements Estimator {
    private final Values values;
    private final Estimator first;
    private final Estimator second;
    private final Contrast contrast;
    private final double zeroTolerance;

    /** A resample's denominator falls to 0 from the side of the data's. */
    private final double signedZero;

    TwoSamples(Values values, Estimator first, Estimator second, Contrast contrast) {
        this.values = values;
        this.first = first;
        this.second = second;
        this.contrast = contrast;
        this.zeroTolerance = contrast == Contrast.RATIO ? second.roundingError(Vectors.ones(values.size())) : 0;
        this.signedZero = contrast == Contrast.RATIO ? 0 * second.evaluate(Vectors.ones(values.size())) : 0;
    }

    @Override
    public void reload() {
        first.reload();
        second.reload();
    }

    @Override
    public double evaluate(double[] weights) {
        double top = first.evaluate(weights);
        double bottom = second.evaluate(weights);
        return contrast == Contrast.DIFFERENCE
                ? top - bottom
                : top / (Math.abs(bottom) <= zeroTolerance ? signedZero : bottom);
    }

    private double nonZero(double denominator) {
        return Math.abs(denominator) <= zeroTolerance ? Double.NaN : denominator;
    }

    @Override
    public double roundingError(double[] weights) {
        if (contrast == Contrast.DIFFERENCE) {
            return first.roundingError(weights) + second.roundingError(weights);
        }
        return (first.roundingError(weights) + Math.abs(evaluate(weights)) * second.roundingError(weights))
                / Math.abs(second.evaluate(weights));
    }

    @Override
    public boolean deletionChanges(double[] weights, double[] changes) {
        if (!first.deletionChanges(weights, changes) || !second.deletionChanges(weights, changes)) {
            return false;
        }
        int border = values.start(1);
        if (contrast == Contrast.DIFFERENCE) {
            for (int row = border; row < values.size(); row++) {
                changes[row] = -changes[row];
            }
            return true;
        }
        double ratio = evaluate(weights);
        double bottom = second.evaluate(weights);
        for (int row = 0; row < values.size(); row++) {
            changes[row] =
                    row < border ? changes[row] / bottom : -ratio * changes[row] / nonZero(bottom + changes[row]);
        }
        return true;
    }

    @Override
    public Deletion deletion(double[] ones) {
        double ratio = evaluate(ones);
        double bottom = second.evaluate(ones);
        Deletion ofFirst = first.deletion(ones);
        Deletion ofSecond = second.deletion(ones);
        return rows -> {
            int border = Indices.countBelow(rows, values.start(1));
            double above = border == 0 ? 0 : ofFirst.change(Arrays.copyOf(rows, border));
            double below = border == rows.length ? 0 : ofSecond.change(Arrays.copyOfRange(rows, border, rows.length));
            return contrast == Contrast.DIFFERENCE ? above - below : (above - ratio * below) / nonZero(bottom + below);
        };
    }
}
