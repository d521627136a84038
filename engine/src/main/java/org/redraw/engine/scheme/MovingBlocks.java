package org.redraw.engine.scheme;

import java.util.function.IntConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Estimate;

/** Joins runs of one length that lie wholly inside the series (Künsch 1989). Each cell is a series. */
final class MovingBlocks implements UnitMap {
    private final Units units;
    private final int length;

    MovingBlocks(Units units, int length) {
        this.units = units;
        this.length = length;
    }

    @Override
    public void map(int replicate, UniformRandomProvider random, IntConsumer drawn) {
        for (int cell = 0; cell < units.cells(); cell++) {
            int row = 0;
            for (int place = 0; place < units.size(cell); place++) {
                row = place % length == 0 ? random.nextInt(units.size(cell) - length + 1) : row + 1;
                drawn.accept(units.start(cell) + row);
            }
        }
    }

    /** Rows near the ends lie in fewer blocks, so the population is the data under their expected weights. */
    @Override
    public double populationValue(Estimate estimate) {
        if (estimate.spec().is(Statistic.Trait.EXTREME)) {
            return estimate.value();
        }
        double[] weights = new double[units.count()];
        for (int cell = 0; cell < units.cells(); cell++) {
            int size = units.size(cell);
            int starts = size - length + 1;
            int wholeBlocks = size / length;
            for (int row = 0; row < size; row++) {
                double covers =
                        (double) wholeBlocks * covering(row, length, starts) + covering(row, size % length, starts);
                weights[units.start(cell) + row] = covers / starts;
            }
        }
        return estimate.estimator().evaluate(weights);
    }

    private static int covering(int row, int run, int starts) {
        return Math.max(0, Math.min(row, starts - 1) - Math.max(0, row - run + 1) + 1);
    }
}
