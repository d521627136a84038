package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.redraw.engine.choice.RankScheme;
import org.redraw.engine.option.Settings;
import org.redraw.engine.rank.RankIntervals;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/**
 * Times rank intervals on wide tables against a bare loop that only draws and adds. Scale 10 reaches a million
 * columns, and needs a heap of 16 GB.
 */
final class RankScaling implements Study {
    private static final int ROWS = 1000;
    private static final int DRAWN = 145;
    private static final int REPLICATES = 200;

    @Override
    public String name() {
        return "rank-scaling";
    }

    @Override
    public String purpose() {
        return "The time of rank intervals as the columns grow, against a bare loop for the same draws.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        out.println("n = " + ROWS + ", m = " + DRAWN + ", " + REPLICATES
                + " replicates, independent; seconds. The bare loop has one thread.\n");
        MarkdownTable table = new MarkdownTable("Columns", "Bare loop", "One thread", "Ratio", "Two threads", "Ratio");
        // The first round only warms the compiler.
        time(scale.of(3000));
        for (int columns : List.of(scale.of(10_000), scale.of(100_000))) {
            double[] seconds = time(columns);
            table.row(columns, seconds[0], seconds[1], seconds[1] / seconds[0], seconds[2], seconds[2] / seconds[0]);
        }
        table.print(out);
    }

    private static double[] time(int count) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] data = new double[count][];
        Arrays.setAll(
                data,
                column -> random.doubles(ROWS)
                        .map(noise -> noise + (double) column / count)
                        .toArray());
        Table table = new Table(IntStream.range(0, count)
                .mapToObj(column -> new NumberColumn(Integer.toString(column), data[column]))
                .toList());
        Settings settings = SimulatedRanking.settings(
                RankScheme.INDEPENDENT, Double.toString((double) DRAWN / ROWS), REPLICATES, 100);
        // Otherwise the first timing would pay for moving the new data to the old generation.
        System.gc();
        double bare = Stopwatch.seconds(() -> require(Arrays.stream(data)
                        .mapToDouble(column -> drawAndAdd(column, random.nextLong()))
                        .sum()
                > 0));
        return new double[] {bare, rank(table, settings, 1), rank(table, settings, 2)};
    }

    private static double rank(Table table, Settings settings, int threads) {
        Command command = new Command(new RankIntervals(), settings);
        return Stopwatch.seconds(() -> require(
                command.run(table, 1, threads).summary().column("Resample Size").number(0) == DRAWN));
    }

    private static void require(boolean sameWork) {
        if (!sameWork) {
            throw new IllegalStateException("The two loops did not do the same work.");
        }
    }

    private static double drawAndAdd(double[] column, long seed) {
        UniformRandomProvider random = new XoRoShiRo128PlusPlus(seed, ~seed);
        double sum = 0;
        for (int draw = 0; draw < REPLICATES * DRAWN; draw++) {
            sum += column[random.nextInt(column.length)];
        }
        return sum;
    }
}
