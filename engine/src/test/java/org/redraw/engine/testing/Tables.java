package org.redraw.engine.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;

/** Input tables for tests. */
public final class Tables {
    private Tables() {}

    /** A file of the examples folder, by its name without the ending. */
    public static Table example(String name) {
        return read(Path.of("..", "examples", name + ".csv"));
    }

    /** A file on which a result was once wrong. */
    public static Table caseFile(String name) {
        return read(Path.of("src", "test", "resources", "cases", name + ".csv"));
    }

    private static Table read(Path file) {
        List<String[]> lines;
        try {
            lines = Files.readAllLines(file).stream()
                    .map(line -> line.replace("\"", "").split(","))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < lines.get(0).length; index++) {
            int field = index;
            String[] cells = lines.stream().skip(1).map(line -> line[field]).toArray(String[]::new);
            boolean numeric = Arrays.stream(cells).allMatch(cell -> cell.matches("-?[\\d.]+(e-?\\d+)?"));
            columns.add(
                    numeric
                            ? numbers(
                                    lines.get(0)[field],
                                    Arrays.stream(cells)
                                            .mapToDouble(Double::parseDouble)
                                            .toArray())
                            : texts(lines.get(0)[field], cells));
        }
        return new Table(columns);
    }

    public static Table table(Column... columns) {
        return new Table(List.of(columns));
    }

    public static Column numbers(String name, double... values) {
        return new NumberColumn(name, values);
    }

    public static Column texts(String name, String... values) {
        return new TextColumn(name, values);
    }

    /** A table of the one column x. */
    public static Table oneSample(double... values) {
        return table(numbers("x", values));
    }

    /** The column x, and the column g with the labels a, b and so on. */
    public static Table samples(double[]... samples) {
        String[] labels = IntStream.range(0, samples.length)
                .boxed()
                .flatMap(sample ->
                        Collections.nCopies(samples[sample].length, Character.toString('a' + sample)).stream())
                .toArray(String[]::new);
        return table(
                numbers(
                        "x",
                        Arrays.stream(samples).flatMapToDouble(Arrays::stream).toArray()),
                texts("g", labels));
    }

    public static double[] values(double... values) {
        return values;
    }

    /** Standard normal values, from a generator that the engine does not use. */
    public static double[] gaussian(long seed, int size) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return DoubleStream.generate(random::nextGaussian).limit(size).toArray();
    }
}
