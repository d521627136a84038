package org.redraw.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** The columns and tables of simulated data. */
final class Simulated {
    /** Draws x, and y if there is one, for a row of a sample. */
    @FunctionalInterface
    interface Row {
        double[] draw(int sample, SplittableRandom random);
    }

    private Simulated() {}

    static double[] draws(int count, DoubleSupplier draw) {
        return DoubleStream.generate(draw).limit(count).toArray();
    }

    static double[] perRow(int rows, IntToDoubleFunction value) {
        return IntStream.range(0, rows).mapToDouble(value).toArray();
    }

    /** An autoregressive series of variance 1. */
    static double[] series(int rows, double memory, SplittableRandom random) {
        double[] series = draws(rows, random::nextGaussian);
        for (int row = 1; row < rows; row++) {
            series[row] = memory * series[row - 1] + Math.sqrt(1 - memory * memory) * series[row];
        }
        return series;
    }

    /** Each row's owner, where each of so many owns a stretch of the given size. */
    static int[] owners(int count, IntUnaryOperator size) {
        return IntStream.range(0, count)
                .flatMap(owner -> IntStream.generate(() -> owner).limit(size.applyAsInt(owner)))
                .toArray();
    }

    static Column column(String name, int rows, IntToDoubleFunction value) {
        return new NumberColumn(name, perRow(rows, value));
    }

    static Column codes(String name, int rows, IntUnaryOperator code) {
        return column(name, rows, code::applyAsInt);
    }

    static Column codes(String name, int[] codes) {
        return codes(name, codes.length, row -> codes[row]);
    }

    static Table with(Table table, Column... more) {
        return new Table(
                Stream.concat(table.columns().stream(), Stream.of(more)).toList());
    }

    static Table ofRows(List<double[]> rows, String... names) {
        return new Table(IntStream.range(0, names.length)
                .mapToObj(index -> column(names[index], rows.size(), row -> rows.get(row)[index]))
                .toList());
    }

    /** The columns x and perhaps y, and with several sizes the column g of samples. */
    static Function<SplittableRandom, Table> samples(Row row, int... sizes) {
        int[] samples = owners(sizes.length, sample -> sizes[sample]);
        return random -> {
            List<double[]> rows = Arrays.stream(samples)
                    .mapToObj(sample -> row.draw(sample, random))
                    .toList();
            Table values = rows.get(0).length == 1 ? ofRows(rows, "x") : ofRows(rows, "x", "y");
            return sizes.length == 1 ? values : with(values, codes("g", samples));
        };
    }
}
