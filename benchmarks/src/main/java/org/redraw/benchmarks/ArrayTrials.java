package org.redraw.benchmarks;

import static org.redraw.benchmarks.Variates.gamma;
import static org.redraw.benchmarks.Variates.poisson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.redraw.benchmarks.SimulatedArray.ByCell;
import org.redraw.benchmarks.SimulatedArray.Shape;
import org.redraw.engine.table.Table;

/** Arrays, series, families and rankings on data that once misled them, and on clean data. */
final class ArrayTrials {
    private static final String REPLICATES = " --replicates 199";
    private static final String ONE_WAY = "one-way --value y --block row";
    private static final String TWO_WAY = "two-way --value y --row row --column column";
    private static final String CONTRAST = " --treatment treatment --statistic contrast";
    private static final String AUTOMATIC = " --interval automatic";
    private static final ByCell FULL = (row, column) -> 1;
    private static final ByCell BY_COLUMN = (row, column) -> column % 2;
    private static final ByCell COUNTERBALANCED = (row, column) -> (row + column) % 2;

    private ArrayTrials() {}

    static Study study() {
        return new TrialStudy(
                "array-trials",
                "Effects that vary, spreads, rare events, long memory, wrong families and clear winners.",
                Stream.of(twoWayContrasts(), oneWayContrasts(), estimates(), series(), families(), ranks())
                        .flatMap(List::stream)
                        .toList());
    }

    private static List<Trial> twoWayContrasts() {
        ByCell holes = (row, column) -> (row * 7 + column * column) % 5 == 0 ? 0 : 1;
        String command = TWO_WAY + CONTRAST;
        return List.of(
                test("30 × 12, by column, row slopes of sd 1.5", command, crossed(30, 12, 0, FULL, BY_COLUMN, 1.5, 0)),
                test(
                        "30 × 12, by column, row slopes of sd 1.5",
                        command + " --scheme II",
                        crossed(30, 12, 0, FULL, BY_COLUMN, 1.5, 0)),
                test("10 × 6, by column, no slopes", command, crossed(10, 6, 1, FULL, BY_COLUMN, 0, 0)),
                test("10 × 6, by column, 80% filled, no slopes", command, crossed(10, 6, 1, holes, BY_COLUMN, 0, 0)),
                test("10 × 6, counterbalanced, no slopes", command, crossed(10, 6, 1, FULL, COUNTERBALANCED, 0, 0)),
                test("30 × 12, by column, no slopes", command, crossed(30, 12, 1, FULL, BY_COLUMN, 0, 0)),
                test(
                        "24 × 24, counterbalanced, slopes of sd 1",
                        command,
                        crossed(24, 24, 1, FULL, COUNTERBALANCED, 1, 1)),
                test("24 × 24, counterbalanced, no slopes", command, crossed(24, 24, 1, FULL, COUNTERBALANCED, 0, 0)),
                test(
                        "20 × 8, counterbalanced, column slopes of sd 1",
                        command,
                        crossed(20, 8, 1, FULL, COUNTERBALANCED, 0, 1)),
                test(
                        "16 × 16, counterbalanced, 80% filled, slopes of sd 1, effects of sd 2",
                        command, crossed(16, 16, 2, holes, COUNTERBALANCED, 1, 1)),
                test(
                        "16 × 16, counterbalanced, 80% filled, no slopes",
                        command, crossed(16, 16, 1, holes, COUNTERBALANCED, 0, 0)));
    }

    private static List<Trial> oneWayContrasts() {
        String command = ONE_WAY + CONTRAST;
        return List.of(
                test("10 blocks of 2 against 8, sd 2 and 1", command, blocks(10, block -> 10, 2, 2, 0)),
                test(
                        "10 blocks of 5 against 5, the effect varies with sd 1",
                        command,
                        blocks(10, block -> 10, 5, 1, 1)),
                test(
                        "12 blocks of 2 against 1 to 23, the effect varies with sd 1",
                        command,
                        blocks(12, block -> 3 + 2 * block, 2, 1, 1)),
                test("6 blocks of 3 against 3", command, blocks(6, block -> 6, 3, 1, 0)));
    }

    private static List<Trial> estimates() {
        String between = ONE_WAY + " --statistic variance-components";
        String median = " --statistic median";
        String share = ONE_WAY + " --statistic proportion --proportion-of 1";
        List<Trial> trials = new ArrayList<>(List.of(
                interval(
                        "20 × 10, one empty cell",
                        TWO_WAY,
                        array(20, 10, 0.3, Shape.NORMAL, (row, column) -> row + column == 0 ? 0 : 1),
                        0),
                interval("10 blocks of 5", ONE_WAY, array(10, 5, 1, Shape.NORMAL), 0),
                interval("10 blocks of 5", ONE_WAY + AUTOMATIC, array(10, 5, 1, Shape.NORMAL), 0),
                interval("10 blocks of 5, skewed", ONE_WAY + AUTOMATIC, array(10, 5, 1, Shape.EXPONENTIAL), 0)));
        for (String interval : List.of("", AUTOMATIC)) {
            trials.addAll(List.of(
                    interval("6 blocks of 5", ONE_WAY + median + interval, array(6, 5, 1, Shape.NORMAL), 0),
                    interval("24 × 6", TWO_WAY + median + interval, array(24, 6, 1, Shape.NORMAL, FULL), 0),
                    interval(
                            "24 × 6",
                            TWO_WAY + " --statistic sd" + interval,
                            array(24, 6, 1, Shape.NORMAL, FULL),
                            Math.sqrt(3)),
                    interval("10 blocks of 2", between + interval, array(10, 2, 1, Shape.NORMAL), 1),
                    interval("30 blocks of 5", between + interval, array(30, 5, 1, Shape.NORMAL), 1),
                    interval("30 blocks of 5, skewed", between + interval, array(30, 5, 1, Shape.EXPONENTIAL), 1),
                    interval(
                            "20 blocks of 5, 2% events in a tenth of them",
                            share + interval, ArrayTrials::rareEvents, 0.02)));
        }
        return trials;
    }

    private static List<Trial> series() {
        String stationary = "bootstrap --columns x --scheme stationary-block";
        String drift = "1,000 rows, noise and an AR(0.97) drift of sd ";
        return List.of(
                interval(drift + 0.3, stationary, series(1000, 0.97, 0.3, 1), 0),
                interval(drift + 0.3, stationary + " --interval percentile", series(1000, 0.97, 0.3, 1), 0),
                interval(drift + 0.5, stationary, series(1000, 0.97, 0.5, 1), 0),
                interval(drift + 0.5, "bootstrap --columns x --scheme circular-block", series(1000, 0.97, 0.5, 1), 0),
                interval("100 rows, AR(0.5)", "bootstrap --columns x --scheme moving-block", series(100, 0.5, 1, 0), 0),
                interval("300 rows, AR(0.8)", stationary + " --statistic median", series(300, 0.8, 1, 0), 0),
                interval("300 rows, AR(0.5)", stationary + " --statistic sd", series(300, 0.5, 1, 0), 1),
                interval("300 independent rows", stationary + " --interval percentile", series(300, 0, 1, 0), 0));
    }

    private static List<Trial> families() {
        String family = "bootstrap --columns x --scheme parametric --family ";
        return List.of(
                interval(
                        "50 counts, variance twice the mean",
                        family + "poisson",
                        rows(50, random -> poisson(gamma(4, random), random)),
                        4),
                interval("50 Poisson counts", family + "poisson", rows(50, random -> poisson(4, random)), 4),
                interval("100 log-normal rows", family + "exponential", rows(100, Variates::logNormal), Math.exp(0.5)),
                interval("100 log-normal rows", family + "gamma", rows(100, Variates::logNormal), Math.exp(0.5)),
                interval("100 gamma rows", family + "gamma", rows(100, random -> gamma(2, random)), 2),
                interval(
                        "100 Laplace rows",
                        family + "normal --statistic sd",
                        rows(100, Variates::laplace),
                        Math.sqrt(2)),
                interval(
                        "100 normal rows",
                        family + "normal --statistic sd",
                        rows(100, SplittableRandom::nextGaussian),
                        1));
    }

    /** A run is right if it gives the winner at least four chances in five of coming first again. */
    private static List<Trial> ranks() {
        Function<SplittableRandom, Table> draw = random -> new Table(List.of(
                Simulated.column("e", 30, item -> (item == 0 ? 7 : 0) + random.nextGaussian()),
                Simulated.column("s", 30, item -> 1)));
        return List.of(new Trial(
                "one item 7 errors ahead of 29 tied ones; its chance of rank 1 is at least 0.8",
                "rank --estimate e --std-error s --top 1" + REPLICATES,
                draw,
                summary -> new Verdict(
                        summary.column("Top K Probability").number(0) < 0.8,
                        Verdict.warns(summary, 0),
                        summary.column("Upper").number(0)),
                false));
    }

    private static Trial test(String data, String command, Function<SplittableRandom, Table> draw) {
        return Trial.ofTest(data, command + REPLICATES, draw, 0);
    }

    private static Trial interval(String data, String command, Function<SplittableRandom, Table> draw, double truth) {
        return Trial.ofInterval(data, command + REPLICATES, draw, 0, truth);
    }

    private static Function<SplittableRandom, Table> array(int blocks, int size, double sd, Shape shape) {
        return random -> new SimulatedArray(blocks, size, sd, 0, shape).draw(random, FULL, BY_COLUMN, 0);
    }

    private static Function<SplittableRandom, Table> array(
            int rows, int columns, double sd, Shape shape, ByCell sizes) {
        return random -> new SimulatedArray(rows, columns, sd, sd, shape).draw(random, sizes, BY_COLUMN, 0);
    }

    private static Function<SplittableRandom, Table> crossed(
            int rows, int columns, double sd, ByCell sizes, ByCell treatments, double rowSlope, double columnSlope) {
        return random -> {
            double[] byRow = normal(rows, rowSlope, random);
            double[] byColumn = normal(columns, columnSlope, random);
            return changed(
                    new SimulatedArray(rows, columns, sd, sd, Shape.NORMAL).draw(random, sizes, treatments, 0),
                    (table, at) -> table.column("y").number(at)
                            + (table.column("treatment").number(at) - 0.5)
                                    * (byRow[(int) table.column("row").number(at)]
                                            + byColumn[
                                                    (int) table.column("column").number(at)]));
        };
    }

    private static Function<SplittableRandom, Table> blocks(
            int blocks, IntUnaryOperator size, int treated, double treatedSd, double slope) {
        return random -> {
            double[] levels = normal(blocks, 1, random);
            double[] slopes = normal(blocks, slope, random);
            Table noise = new SimulatedArray(blocks, size.applyAsInt(blocks - 1), 0, 0, Shape.NORMAL)
                    .draw(
                            random,
                            (row, column) -> column < size.applyAsInt(row) ? 1 : 0,
                            (row, column) -> column < treated ? 1 : 0,
                            0);
            return changed(noise, (table, at) -> {
                int block = (int) table.column("row").number(at);
                double y = table.column("y").number(at);
                return levels[block] + (table.column("treatment").number(at) == 1 ? slopes[block] + treatedSd * y : y);
            });
        };
    }

    private static Table rareEvents(SplittableRandom random) {
        double[] risks =
                random.doubles(20).map(uniform -> uniform < 0.1 ? 0.2 : 0).toArray();
        return changed(
                array(20, 5, 0, Shape.NORMAL).apply(random),
                (table, at) ->
                        random.nextDouble() < risks[(int) table.column("row").number(at)] ? 1 : 0);
    }

    private static Table changed(Table table, ToDoubleBiFunction<Table, Integer> y) {
        return new Table(List.of(
                Simulated.column("y", table.rowCount(), at -> y.applyAsDouble(table, at)),
                table.column("row"),
                table.column("column"),
                table.column("treatment")));
    }

    private static Function<SplittableRandom, Table> series(int rows, double correlation, double sd, double noise) {
        return random -> Population.table(Arrays.stream(Simulated.series(rows, correlation, random))
                .map(drift -> sd * drift + noise * random.nextGaussian())
                .toArray());
    }

    private static Function<SplittableRandom, Table> rows(int count, ToDoubleFunction<SplittableRandom> value) {
        return random -> Population.table(Simulated.draws(count, () -> value.applyAsDouble(random)));
    }

    private static double[] normal(int count, double sd, SplittableRandom random) {
        return Simulated.draws(count, () -> sd * random.nextGaussian());
    }
}
