package org.redraw.engine.rank;

import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.Values;

/** The mean, from the drawn rows alone: a resample of m rows costs m steps, however many rows the item has. */
record MeanMeasure(Formula formula, Values values) implements Measure {
    @Override
    public Summary summarize() {
        return new FormulaMeasure(formula, values).summarize();
    }

    @Override
    public double of(DrawnRows resample) {
        double[] x = values.x();
        int[] rows = resample.rows();
        int size = resample.size();
        double origin = x[rows[0]];
        double sum = 0;
        for (int i = 1; i < size; i++) {
            sum += x[rows[i]] - origin;
        }
        return sum == 0 ? origin : (origin * size + sum) / size;
    }
}
