package org.redraw.engine.metric;

import static org.redraw.engine.metric.Thresholds.POSITIVE;
import static org.redraw.engine.metric.Thresholds.SLOTS;

import java.util.Arrays;

/** The height of the ROC curve at one false positive rate. */
record SensitivityAt(RocCurve curve, double falseRate) implements MetricEstimator {
    /** The curve is a staircase, so its steepness is taken over this many standard errors of the rate, each way. */
    private static final double REACH = 2;

    @Override
    public double evaluate(double[] weights) {
        return curve.weigh(weights).sensitivities(falseRate)[0];
    }

    @Override
    public void slopes(double[] weights, double[] slopes) {
        double meanWeight =
                Arrays.stream(weights).filter(weight -> weight > 0).average().orElse(1);
        slopes(curve.weigh(weights).negatives() / Math.min(1, meanWeight), slopes);
    }

    @Override
    public void slopesInSurvey(double[] weights, double[] slopes) {
        double total = curve.weigh(weights).negatives();
        double squares = curve.weigh(Arrays.stream(weights)
                        .map(weight -> Math.pow(weight / total, 2))
                        .toArray())
                .negatives();
        curve.weigh(weights);
        slopes(1 / squares, slopes);
    }

    /** Of the curve as it is weighed. A positive row moves the height, and a negative one the threshold. */
    private void slopes(double independentNegatives, double[] slopes) {
        double positives = curve.positives();
        double negatives = curve.negatives();
        double reach = REACH * Math.sqrt(falseRate * (1 - falseRate) / independentNegatives);
        double left = Math.max(0, falseRate - reach);
        double right = Math.min(1, falseRate + reach);
        double[] heights = curve.sensitivities(left, falseRate, right);
        double steepness = (heights[2] - heights[0]) / (right - left);
        double[] mass = curve.mass;
        double[] bySlot = new double[mass.length];
        double positivesLeft = heights[1] * positives;
        double negativesLeft = falseRate * negatives;
        for (int slot = 0; slot < mass.length; slot++) {
            boolean positive = slot % SLOTS == POSITIVE;
            double room = positive ? positivesLeft : negativesLeft;
            double flagged = mass[slot] > 0 ? Math.max(0, Math.min(1, room / mass[slot])) : 0;
            bySlot[slot] =
                    positive ? (flagged - heights[1]) / positives : steepness * (falseRate - flagged) / negatives;
            positivesLeft -= positive ? mass[slot] : 0;
            negativesLeft -= positive ? 0 : mass[slot];
        }
        curve.spread(bySlot, slopes);
    }

    @Override
    public Reach reach(double[] weights, double extra) {
        double share = evaluate(weights);
        return Reach.ofShare(share, extra / (extra + curve.positives()));
    }
}
