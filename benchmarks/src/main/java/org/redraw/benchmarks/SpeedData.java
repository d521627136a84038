package org.redraw.benchmarks;

import static org.redraw.benchmarks.Simulated.codes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** The table that the timings run on. */
final class SpeedData {
    static final int ROWS = 10_000;
    static final String PREDICTORS = "p1,p2,p3,p4,p5,p6,p7,p8,p9,p10";

    static final String MODEL = "--response y --predictors " + PREDICTORS;

    private SpeedData() {}

    /** A skewed x, two alternating samples g, 50 clusters c, small groups of 50 rows, a response y on ten predictors, and a score for g. */
    static Table table(int rows) {
        SplittableRandom random = new SplittableRandom(1);
        List<Column> columns = new ArrayList<>();
        columns.add(new NumberColumn("x", Population.SKEWED.draw(rows, random)));
        columns.add(codes("g", rows, row -> row % 2));
        columns.add(codes("c", rows, row -> row / 2 % 50));
        columns.add(codes("small", rows, row -> row / 50));
        double[] y = Population.NORMAL.draw(rows, random);
        for (String name : PREDICTORS.split(",", -1)) {
            double[] predictor = Population.NORMAL.draw(rows, random);
            Arrays.setAll(y, row -> y[row] + predictor[row]);
            columns.add(new NumberColumn(name, predictor));
        }
        columns.add(new NumberColumn("y", y));
        double[] score = Population.NORMAL.draw(rows, random);
        Arrays.setAll(score, row -> score[row] + row % 2);
        columns.add(new NumberColumn("score", score));
        return new Table(columns);
    }

    static void write(Table table, Path file) throws IOException {
        Stream<String> rows = IntStream.range(0, table.rowCount())
                .mapToObj(row ->
                        table.columns().stream().map(column -> column.text(row)).collect(Collectors.joining(",")));
        Files.write(
                file,
                Stream.concat(Stream.of(String.join(",", table.spec().names())), rows)
                        .toList());
    }
}
