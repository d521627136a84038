package org.redraw.benchmarks;

import static org.redraw.benchmarks.Simulated.draws;
import static org.redraw.benchmarks.Simulated.perRow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** Data for linear models in which every slope is 0. The response is y, and c names the clusters. */
final class SimulatedModels {
    private SimulatedModels() {}

    static Table of(double[] x, double[] y) {
        return new Table(List.of(new NumberColumn("x", x), new NumberColumn("y", y)));
    }

    /** The response is drawn for each value of x. */
    static Table of(double[] x, DoubleUnaryOperator response) {
        return of(x, Arrays.stream(x).map(response).toArray());
    }

    /** The first rows have x = 1, and the others 0. */
    static Table groups(int treated, int rows, DoubleUnaryOperator response) {
        return of(perRow(rows, row -> row < treated ? 1 : 0), response);
    }

    /** Predictors and a response, all independent and the predictors normal. */
    static Table independent(SplittableRandom random, int rows, int predictors, DoubleSupplier error) {
        return new Table(IntStream.rangeClosed(0, predictors)
                .mapToObj(index -> new NumberColumn(
                        index == 0 ? "y" : "x" + index, draws(rows, index == 0 ? error : random::nextGaussian)))
                .toList());
    }

    /** Normal predictors that are constant within subjects, and half of the response's variance between them. */
    static Table subjects(SplittableRandom random, int subjects, int each, int predictors, boolean shuffled) {
        List<Integer> owners = new ArrayList<>(
                IntStream.range(0, subjects * each).mapToObj(row -> row / each).toList());
        if (shuffled) {
            Collections.shuffle(owners, new Random(random.nextLong()));
        }
        return new Table(IntStream.rangeClosed(0, predictors)
                .mapToObj(index -> {
                    double[] own = draws(subjects, random::nextGaussian);
                    return new NumberColumn(
                            index == 0 ? "y" : "x" + index,
                            perRow(
                                    owners.size(),
                                    row -> own[owners.get(row)] + (index == 0 ? random.nextGaussian() : 0)));
                })
                .toList());
    }

    /** x counts the rows, and the errors are autoregressive. */
    static Table trend(SplittableRandom random, int rows, double correlation) {
        return of(
                perRow(rows, row -> row),
                DoubleStream.iterate(
                                random.nextGaussian() / Math.sqrt(1 - correlation * correlation),
                                last -> correlation * last + random.nextGaussian())
                        .limit(rows)
                        .toArray());
    }

    /** The first clusters have x = 1. The response is drawn for the normal effect of the row's cluster. */
    static Table clusters(
            SplittableRandom random, int treated, int clusters, IntUnaryOperator size, DoubleUnaryOperator response) {
        double[] effects = draws(clusters, random::nextGaussian);
        int[] owners = Simulated.owners(clusters, size);
        return new Table(List.of(
                Simulated.codes("c", owners),
                new NumberColumn("x", perRow(owners.length, row -> owners[row] < treated ? 1 : 0)),
                new NumberColumn("y", perRow(owners.length, row -> response.applyAsDouble(effects[owners[row]])))));
    }

    /** Adds the column c, which numbers the stretches of so many rows. */
    static Table labelled(Table table, int each) {
        return Simulated.with(table, Simulated.codes("c", table.rowCount(), row -> row / each));
    }
}
