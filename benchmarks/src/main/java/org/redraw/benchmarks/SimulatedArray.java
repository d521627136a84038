package org.redraw.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/**
 * Arrays whose values are a row effect, a column effect and noise of variance 1, around a mean of 0. The table's
 * columns are y, row, column and treatment.
 */
record SimulatedArray(int rows, int columns, double rowSd, double columnSd, Shape shape) {
    /** Distributions of mean 0 and variance 1. */
    enum Shape {
        NORMAL,
        EXPONENTIAL;

        double draw(SplittableRandom random) {
            return this == NORMAL ? random.nextGaussian() : random.nextExponential() - 1;
        }
    }

    /** A number for each cell. */
    @FunctionalInterface
    interface ByCell {
        int of(int row, int column);
    }

    /**
     * One array.
     *
     * @param sizes the number of values in each cell
     * @param treatments 0 for the cells that get the effect, else 1
     */
    Table draw(SplittableRandom random, ByCell sizes, ByCell treatments, double effect) {
        double[] rowEffects = effects(random, rows, rowSd);
        double[] columnEffects = effects(random, columns, columnSd);
        int[] cells = Simulated.owners(rows * columns, cell -> sizes.of(cell / columns, cell % columns));
        ToDoubleFunction<Integer> treatment = cell -> treatments.of(cell / columns, cell % columns);
        return new Table(List.of(
                column(
                        "y",
                        cells,
                        cell -> rowEffects[cell / columns]
                                + columnEffects[cell % columns]
                                + shape.draw(random)
                                + effect * (1 - treatment.applyAsDouble(cell))),
                column("row", cells, cell -> Math.floorDiv(cell, columns)),
                column("column", cells, cell -> cell % columns),
                column("treatment", cells, treatment)));
    }

    private double[] effects(SplittableRandom random, int count, double sd) {
        return Simulated.draws(count, () -> sd * shape.draw(random));
    }

    private static NumberColumn column(String name, int[] cells, ToDoubleFunction<Integer> value) {
        return new NumberColumn(
                name, IntStream.of(cells).mapToDouble(value::applyAsDouble).toArray());
    }

    double totalVariance() {
        return rowSd * rowSd + columnSd * columnSd + 1;
    }
}
