package org.redraw.engine.metric;

import static org.redraw.engine.metric.Thresholds.ABOVE;
import static org.redraw.engine.metric.Thresholds.POSITIVE;
import static org.redraw.engine.metric.Thresholds.SLOTS;
import static org.redraw.engine.metric.Thresholds.TIED;

/** The share of pairs in which the positive row scores above the negative one; a tie counts half. */
record AreaUnderCurve(RocCurve curve) implements MetricEstimator {
    @Override
    public double evaluate(double[] weights) {
        double[] mass = curve.weigh(weights).mass;
        double negatives = 0;
        double positives = 0;
        double lost = 0;
        for (int at = 0; at < mass.length - 1; at += SLOTS) {
            lost += mass[at + POSITIVE] * (negatives + (mass[at + ABOVE] + mass[at + TIED] / 2));
            negatives += mass[at + ABOVE] + mass[at + TIED];
            positives += mass[at + POSITIVE];
        }
        double pairs = positives * (negatives + mass[mass.length - 1]);
        return Math.max(0, (pairs - lost) / pairs);
    }

    /** These are DeLong's placements, centred and divided by the class' weight. */
    @Override
    public void slopes(double[] weights, double[] slopes) {
        double area = evaluate(weights);
        double positives = curve.positives();
        double negatives = curve.negatives();
        double[] mass = curve.mass;
        double[] bySlot = new double[mass.length];
        double found = 0;
        double passed = 0;
        for (int at = 0; at < mass.length - 1; at += SLOTS) {
            bySlot[at + ABOVE] = (found / positives - area) / negatives;
            bySlot[at + TIED] = ((found + mass[at + POSITIVE] / 2) / positives - area) / negatives;
            bySlot[at + POSITIVE] =
                    (1 - (passed + mass[at + ABOVE] + mass[at + TIED] / 2) / negatives - area) / positives;
            found += mass[at + POSITIVE];
            passed += mass[at + ABOVE] + mass[at + TIED];
        }
        bySlot[mass.length - 1] = (1 - area) / negatives;
        curve.spread(bySlot, slopes);
    }

    /** A row that the model knows nothing of still wins half of its pairs, so this is half the worst case. */
    @Override
    public Reach reach(double[] weights, double extra) {
        double area = evaluate(weights);
        return Reach.ofShare(area, extra / (extra + Math.min(curve.positives(), curve.negatives())) / 2);
    }
}
