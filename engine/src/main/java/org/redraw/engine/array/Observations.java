package org.redraw.engine.array;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Indices;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Factor;

/**
 * The values of one array, ordered by row and then by column. In a one-way array the rows are the blocks.
 *
 * @param rows each value's row, counted from 0 without gaps
 * @param columns likewise; all 0 in a one-way array
 * @param treated whether a value has the first of a contrast's two treatments
 * @param names says where in the table the value at a position stands
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to box
record Observations(double[] values, int[] rows, int[] columns, boolean[] treated, IntFunction<String> names) {
    /** Takes the values in any order, and any codes from 0. */
    static Observations arrange(
            double[] values, int[] rows, int[] columns, boolean[] treated, IntFunction<String> names) {
        int[] byColumn = Indices.sortedBy(IntStream.range(0, values.length).toArray(), at -> columns[at]);
        int[] order = Indices.sortedBy(byColumn, at -> rows[at]);
        return new Observations(values, rows, columns, treated, names).select(order);
    }

    /** The values at these positions. */
    Observations select(int[] positions) {
        boolean[] selected = new boolean[positions.length];
        for (int place = 0; place < positions.length; place++) {
            selected[place] = treated[positions[place]];
        }
        return new Observations(
                Vectors.pick(values, positions),
                withoutGaps(rows, positions),
                withoutGaps(columns, positions),
                selected,
                place -> names.apply(positions[place]));
    }

    private static int[] withoutGaps(int[] codes, int[] positions) {
        return Factor.withoutGaps(Arrays.stream(positions).map(at -> codes[at]).toArray());
    }

    int size() {
        return values.length;
    }

    /** The first position of each row, and then the size. */
    int[] rowStarts() {
        return Indices.runs(size(), at -> rows[at] != rows[at - 1]);
    }

    /** The first position of each cell that is not empty, and then the size. */
    int[] cellStarts() {
        return Indices.runs(size(), at -> rows[at] != rows[at - 1] || columns[at] != columns[at - 1]);
    }

    double range() {
        DoubleSummaryStatistics extremes = Arrays.stream(values).summaryStatistics();
        return extremes.getMax() - extremes.getMin();
    }

    /** How far rounding can move an average of the values. */
    double roundingError() {
        return FloatingPoint.error(Vectors.largest(values), range(), Math.sqrt(size()));
    }
}
