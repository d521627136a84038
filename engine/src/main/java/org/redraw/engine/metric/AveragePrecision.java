package org.redraw.engine.metric;

import static org.redraw.engine.metric.Thresholds.ABOVE;
import static org.redraw.engine.metric.Thresholds.POSITIVE;
import static org.redraw.engine.metric.Thresholds.SLOTS;
import static org.redraw.engine.metric.Thresholds.TIED;

/** The mean, over the positive rows, of the precision with that row's score as the threshold. */
record AveragePrecision(RocCurve curve) implements MetricEstimator {
    @Override
    public double evaluate(double[] weights) {
        double[] mass = curve.weigh(weights).mass;
        double found = 0;
        double passed = 0;
        double sum = 0;
        for (int at = 0; at < mass.length - 1; at += SLOTS) {
            found += mass[at + POSITIVE];
            passed += mass[at + ABOVE] + mass[at + TIED];
            sum += mass[at + POSITIVE] * (found / Math.max(Double.MIN_NORMAL, found + passed));
        }
        return sum / found;
    }

    /** A row changes the precision at its own step and at all lower ones. */
    @Override
    public void slopes(double[] weights, double[] slopes) {
        double average = evaluate(weights);
        double positives = curve.positives();
        double[] mass = curve.mass;
        double[] bySlot = new double[mass.length];
        double found = 0;
        double passed = 0;
        for (int at = 0; at < mass.length - 1; at += SLOTS) {
            found += mass[at + POSITIVE];
            passed += mass[at + ABOVE] + mass[at + TIED];
            bySlot[at + POSITIVE] = found;
            bySlot[at + TIED] = Math.max(Double.MIN_NORMAL, found + passed);
        }
        double gain = 0;
        double loss = 0;
        for (int at = SLOTS * (curve.steps - 1); at >= 0; at -= SLOTS) {
            double flagged = bySlot[at + TIED];
            double precision = bySlot[at + POSITIVE] / flagged;
            gain += mass[at + POSITIVE] / flagged * (1 - precision);
            loss += mass[at + POSITIVE] / flagged * precision;
            bySlot[at + POSITIVE] = (precision - average + gain) / positives;
            bySlot[at + ABOVE] = -loss / positives;
            bySlot[at + TIED] = -loss / positives;
        }
        curve.spread(bySlot, slopes);
    }

    @Override
    public Reach reach(double[] weights, double extra) {
        double share = evaluate(weights);
        return Reach.ofShare(share, extra / (extra + curve.positives()));
    }
}
