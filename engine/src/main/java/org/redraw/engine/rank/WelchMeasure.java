package org.redraw.engine.rank;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.statistic.Values;

/**
 * Welch's t between two classes. A resample's variances are divided by the data's class sizes, not by its own, so that
 * t keeps its scale at any fraction.
 */
final class WelchMeasure implements Measure {
    private final Values values;
    private final double[] means = new double[2];
    private final double[] variances = new double[2];

    WelchMeasure(Values values) {
        this.values = values;
    }

    @Override
    public Observed summarize(Notes notes) {
        int[] rows = new int[values.size()];
        Arrays.setAll(rows, row -> row);
        double t = evaluate(rows, values.end(0), rows.length);
        if (Double.isNaN(t)) {
            throw new UndefinedException(
                    "The t is undefined: it needs values that differ within a class, and whose squares do not overflow.");
        }
        double scale = scale();
        double variance = 0;
        for (int sample = 0; sample < 2; sample++) {
            variance += influenceVariance(sample, t, scale);
        }
        double error = FloatingPoint.error(
                Math.abs(means[0]) + Math.abs(means[1]), Math.sqrt(variances[0] + variances[1]), rows.length);
        return new Observed(t, error * (1 + Math.abs(t)) / scale, OptionalDouble.of(Math.sqrt(variance)));
    }

    /** One class's part in the variance of t, by the delta method. */
    private double influenceVariance(int sample, double t, double scale) {
        double size = values.sampleSize(sample);
        double meanSquare = variances[sample] / scale / scale * (size - 1) / size;
        double squares = 0;
        for (int row = values.start(sample); row < values.end(sample); row++) {
            double deviation = (values.x()[row] - means[sample]) / scale;
            double influence = (sample == 0 ? deviation : -deviation)
                    - t * (deviation * deviation - meanSquare) / (2 * (size - 1));
            squares += influence * influence;
        }
        return squares / (size * (size - 1));
    }

    @Override
    public double of(DrawnRows resample) {
        return evaluate(resample.rows(), resample.end(0), resample.end(1));
    }

    private double evaluate(int[] rows, int split, int end) {
        if (split < 2 || end - split < 2) {
            return Double.NaN;
        }
        describe(0, rows, 0, split);
        describe(1, rows, split, end);
        double scale = scale();
        return scale > 0 && Double.isFinite(scale) ? (means[0] - means[1]) / scale : Double.NaN;
    }

    private double scale() {
        return Math.sqrt(variances[0] / values.sampleSize(0) + variances[1] / values.sampleSize(1));
    }

    /** Deviations from a drawn value keep their digits, and are exactly 0 in a constant resample. */
    private void describe(int sample, int[] rows, int start, int end) {
        double[] x = values.x();
        double origin = x[rows[start]];
        double sum = 0;
        double squares = 0;
        for (int i = start + 1; i < end; i++) {
            double deviation = x[rows[i]] - origin;
            sum += deviation;
            squares += deviation * deviation;
        }
        double offset = sum / (end - start);
        means[sample] = origin + offset;
        variances[sample] = (squares - sum * offset) / (end - start - 1);
    }
}
