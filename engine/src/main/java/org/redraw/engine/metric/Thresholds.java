package org.redraw.engine.metric;

import org.redraw.engine.math.Ordering;

/**
 * Where each row stands among the positive rows' scores. It is all that is kept of the one sort, and threads share it.
 * Each distinct score of a positive row is a step, from the highest down, with three slots for rows.
 */
final class Thresholds {
    /** The negative rows between the step before and this one. A last such slot holds those below all steps. */
    static final int ABOVE = 0;
    /** The negative rows with the step's very score. */
    static final int TIED = 1;

    static final int POSITIVE = 2;
    static final int SLOTS = 3;

    final int[] slots;
    final int steps;

    /** The truth is 1 in a positive row, and else 0. */
    Thresholds(double[] truth, double[] scores) {
        Ordering order = new Ordering(scores, 0, scores.length);
        double[] sorted = order.sorted();
        this.slots = new int[scores.length];
        int step = 0;
        int end = scores.length;
        while (end > 0) {
            int start = end;
            boolean hasPositive = false;
            do {
                hasPositive |= truth[order.row(--start)] == 1;
            } while (start > 0 && sorted[start - 1] == sorted[start]);
            for (int rank = start; rank < end; rank++) {
                int row = order.row(rank);
                slots[row] = SLOTS * step + (truth[row] == 1 ? POSITIVE : hasPositive ? TIED : ABOVE);
            }
            step += hasPositive ? 1 : 0;
            end = start;
        }
        this.steps = step;
    }
}
