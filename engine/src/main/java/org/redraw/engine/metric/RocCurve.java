package org.redraw.engine.metric;

import static org.redraw.engine.metric.Thresholds.ABOVE;
import static org.redraw.engine.metric.Thresholds.POSITIVE;
import static org.redraw.engine.metric.Thresholds.SLOTS;
import static org.redraw.engine.metric.Thresholds.TIED;

import java.util.Arrays;

/** The weight of the positive and the negative rows at each threshold. An instance belongs to one thread. */
public final class RocCurve {
    /** A rate this close to a corner of the curve is at it: 1 - 0.9 falls short of 0.1. */
    private static final double SAME_RATE = 1e-12;

    final int steps;
    /** The weight in each slot. */
    final double[] mass;

    private final int[] slots;

    RocCurve(Thresholds thresholds) {
        this.slots = thresholds.slots;
        this.steps = thresholds.steps;
        this.mass = new double[SLOTS * steps + 1];
    }

    /** Takes a resample. */
    public RocCurve weigh(double[] weights) {
        Arrays.fill(mass, 0);
        for (int row = 0; row < slots.length; row++) {
            mass[slots[row]] += weights[row];
        }
        return this;
    }

    public double positives() {
        double sum = 0;
        for (int at = 0; at < SLOTS * steps; at += SLOTS) {
            sum += mass[at + POSITIVE];
        }
        return sum;
    }

    public double negatives() {
        double sum = 0;
        for (int at = 0; at < SLOTS * steps; at += SLOTS) {
            sum += mass[at + ABOVE] + mass[at + TIED];
        }
        return sum + mass[SLOTS * steps];
    }

    /** The true positive rate at each of some rising false positive rates. Tied scores make a straight line. */
    public double[] sensitivities(double... falseRates) {
        double positives = positives();
        double negatives = negatives();
        double[] rates = new double[falseRates.length];
        double found = 0;
        double passed = 0;
        int at = 0;
        for (int point = 0; point < rates.length; point++) {
            double allowed = falseRates[point] * negatives;
            while (at < SLOTS * steps
                    && passed + mass[at + ABOVE] + mass[at + TIED] <= allowed + SAME_RATE * negatives) {
                passed += mass[at + ABOVE] + mass[at + TIED];
                found += mass[at + POSITIVE];
                at += SLOTS;
            }
            double into = at < SLOTS * steps ? allowed - passed - mass[at + ABOVE] : 0;
            double part = into > SAME_RATE * negatives ? mass[at + POSITIVE] * into / mass[at + TIED] : 0;
            rates[point] = negatives > 0 ? (found + part) / positives : Double.NaN;
        }
        return rates;
    }

    /** The precision at the first threshold that reaches each of some rising recalls. */
    public double[] precisions(double... recalls) {
        double positives = positives();
        double[] precisions = new double[recalls.length];
        double found = 0;
        double flagged = 0;
        int at = 0;
        for (int point = 0; point < recalls.length; point++) {
            while (at < SLOTS * steps && (found == 0 || found < (recalls[point] - SAME_RATE) * positives)) {
                found += mass[at + POSITIVE];
                flagged += mass[at + ABOVE] + mass[at + TIED] + mass[at + POSITIVE];
                at += SLOTS;
            }
            precisions[point] = found > 0 ? found / flagged : Double.NaN;
        }
        return precisions;
    }

    /** Gives each row the value of its slot. */
    void spread(double[] bySlot, double[] byRow) {
        Arrays.setAll(byRow, row -> bySlot[slots[row]]);
    }
}
