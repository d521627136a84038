package org.redraw.engine.rank;

import java.util.function.IntToDoubleFunction;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** The mean, from the drawn rows alone: a resample of m rows costs m steps, however many rows the item has. */
record MeanMeasure(StatisticSpec spec, Values values) implements Measure {
    @Override
    public Observed summarize(Notes notes) {
        return new EstimatorMeasure(spec, values, () -> Units.ofRows(0, values.size())).summarize(notes);
    }

    @Override
    public double of(DrawnRows resample) {
        double[] x = values.x();
        return mean(row -> x[row], resample);
    }

    static double mean(IntToDoubleFunction x, DrawnRows resample) {
        int[] rows = resample.rows();
        int size = resample.size();
        double origin = x.applyAsDouble(rows[0]);
        // Two sums, so that an addition need not wait for the one before.
        double odd = 0;
        double even = 0;
        for (int i = size % 2; i < size; i += 2) {
            odd += x.applyAsDouble(rows[i]) - origin;
            even += x.applyAsDouble(rows[i + 1]) - origin;
        }
        double sum = odd + even;
        return sum == 0 ? origin : (origin * size + sum) / size;
    }
}
