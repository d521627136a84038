package org.redraw.engine.array;

import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Tables;

/** A small array for tests, with its sums of squares straight from their definitions. NaN is an empty cell. */
record Grid(double[]... rows) {
    static Grid gaussian(long seed, int height, int width) {
        double[] noise = Tables.gaussian(seed, height * width);
        return new Grid(IntStream.range(0, height)
                .mapToObj(row -> Arrays.copyOfRange(noise, row * width, (row + 1) * width))
                .toArray(double[][]::new));
    }

    double[] values() {
        return places().mapToDouble(place -> rows[place[0]][place[1]]).toArray();
    }

    private Stream<int[]> places() {
        return IntStream.range(0, rows.length)
                .boxed()
                .flatMap(row -> IntStream.range(0, rows[row].length)
                        .filter(column -> !Double.isNaN(rows[row][column]))
                        .mapToObj(column -> new int[] {row, column}));
    }

    private int[] codes(int axis) {
        return places().mapToInt(place -> place[axis]).toArray();
    }

    /** Rows as blocks, whose first few positions are treated. */
    Observations blocks(int treatedPositions) {
        return observations(new int[values().length], (row, column) -> column < treatedPositions ? 1 : 0);
    }

    Observations crossed(IntBinaryOperator treated) {
        return observations(codes(1), treated);
    }

    private Observations observations(int[] columns, IntBinaryOperator isTreated) {
        List<int[]> places = places().toList();
        boolean[] treated = new boolean[places.size()];
        for (int at = 0; at < treated.length; at++) {
            treated[at] = isTreated.applyAsInt(places.get(at)[0], places.get(at)[1]) == 1;
        }
        return Observations.arrange(values(), codes(0), columns, treated, Integer::toString);
    }

    /** The columns y, r, c and t; t alternates between 0 and 1 along a row. */
    Table longTable() {
        return table(
                numbers("y", values()),
                numbers("r", Arrays.stream(codes(0)).asDoubleStream().toArray()),
                numbers("c", Arrays.stream(codes(1)).asDoubleStream().toArray()),
                numbers(
                        "t",
                        Arrays.stream(codes(1))
                                .mapToDouble(column -> column % 2)
                                .toArray()));
    }

    Table wideTable() {
        return new Table(IntStream.range(0, rows[0].length)
                .mapToObj(column -> numbers("c" + column, transposed().rows()[column]))
                .toList());
    }

    Grid transposed() {
        return new Grid(IntStream.range(0, rows[0].length)
                .mapToObj(column ->
                        Arrays.stream(rows).mapToDouble(row -> row[column]).toArray())
                .toArray(double[][]::new));
    }

    Grid map(DoubleUnaryOperator change) {
        return new Grid(Arrays.stream(rows)
                .map(row -> Arrays.stream(row).map(change).toArray())
                .toArray(double[][]::new));
    }

    double mean() {
        return average(values());
    }

    double rowSquares() {
        return Arrays.stream(rows)
                .mapToDouble(row -> row.length * Math.pow(average(row) - mean(), 2))
                .sum();
    }

    double totalSquares() {
        return Arrays.stream(values()).map(value -> Math.pow(value - mean(), 2)).sum();
    }

    private static double average(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
