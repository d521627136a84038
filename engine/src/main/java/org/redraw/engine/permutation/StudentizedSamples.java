package org.redraw.engine.permutation;

import org.redraw.engine.statistic.Values;

/** A statistic of rows that is {@link Locations#studentized}. */
abstract class StudentizedSamples extends Locations implements TestStatistic {
    final Values layout;

    StudentizedSamples(Values layout, double locationError) {
        super(layout.samples(), locationError);
        this.layout = layout;
    }

    /** Fills the locations and their variances. */
    abstract void measure(int[] order);

    @Override
    public double evaluate(int[] order) {
        measure(order);
        return studentized();
    }

    @Override
    public double tolerance(int[] order) {
        return toleranceOf(evaluate(order));
    }

    @Override
    public double centre() {
        return 0;
    }
}
