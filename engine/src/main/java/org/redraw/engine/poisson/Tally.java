package org.redraw.engine.poisson;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.sample.Measurements;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** One statistic of one column, or of two, in one cell. */
final class Tally extends Adder {
    private final StatisticSpec spec;
    private final List<String> columns;
    private final StatisticSums sums;
    private double[] x = {};
    private double[] y = {};

    Tally(StatisticSpec spec, List<String> columns, List<String> required, StatisticSums sums) {
        super(required);
        this.spec = spec;
        this.columns = columns;
        this.sums = sums;
    }

    @Override
    double bytesPerRow() {
        return Integer.BYTES + (double) Double.BYTES * columns.size();
    }

    @Override
    void makeRoom(int capacity) {
        x = Arrays.copyOf(x, capacity);
        y = spec.is(Statistic.Trait.TWO_COLUMNS) ? Arrays.copyOf(y, capacity) : x;
    }

    @Override
    void store(Table batch, int[] rows, int from) {
        Column first = batch.column(columns.get(0));
        Column last = batch.column(columns.get(columns.size() - 1));
        double[] values =
                isPaired() ? differences(batch, first, last, rows) : Measurements.first(batch, spec, first, rows);
        System.arraycopy(values, 0, x, from, rows.length);
        if (spec.is(Statistic.Trait.TWO_COLUMNS)) {
            System.arraycopy(Measurements.second(batch, spec, last, rows), 0, y, from, rows.length);
        }
    }

    private double[] differences(Table batch, Column first, Column second, int[] rows) {
        Function<Column, double[]> reader = column -> spec.value().isPresent()
                ? Measurements.first(batch, spec, column, rows)
                : CompleteRows.numbers(batch, column, rows);
        double[] values = reader.apply(first);
        double[] subtracted = reader.apply(second);
        Arrays.setAll(values, row -> FloatingPoint.decimalDifference(values[row], subtracted[row]));
        if (spec.requirement(0)
                .filter(needed -> !Arrays.stream(values).allMatch(needed.holds()))
                .isPresent()) {
            throw new UndefinedException(spec.whyUndefined(1));
        }
        return values;
    }

    /** Whether the second column is subtracted from the first. */
    boolean isPaired() {
        return columns.size() == 2 && !spec.is(Statistic.Trait.TWO_COLUMNS);
    }

    @Override
    void closeBlock(Block block) {
        if (size() > 0) {
            double[] counts = new double[size()];
            Arrays.setAll(counts, row -> block.count(place(row)));
            sums.add(x, y, counts, row -> block.key(place(row)));
        }
    }

    @Override
    void resample(int slot, double[] weights, double[][] spare) {
        int size = size();
        boolean weighted = sums.isWeighted();
        boolean direct = size == weights.length && !weighted;
        for (int row = 0; !direct && row < size; row++) {
            spare[0][row] = weights[place(row)] * (weighted ? y[row] : 1);
        }
        sums.replicates().add(slot, direct ? weights : spare[0], x, y, size);
    }

    @Override
    StatisticSums totals() {
        return sums;
    }

    StatisticSpec spec() {
        return spec;
    }
}
