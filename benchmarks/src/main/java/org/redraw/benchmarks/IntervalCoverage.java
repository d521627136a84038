package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.Result;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** The coverage of each interval of the ordinary bootstrap, and of the jackknife's. */
final class IntervalCoverage implements Study {
    private static final int SIMULATIONS = 4000;
    private static final int BOOTSTRAP_INTERVALS = 6;
    private static final int BCA = 4;

    @Override
    public String name() {
        return "interval-coverage";
    }

    @Override
    public String purpose() {
        return "The coverage of the 95% intervals of Bootstrap and Jackknife, and how often Bootstrap warns.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        MarkdownTable table = new MarkdownTable(
                "Statistic",
                "Data",
                "n",
                "Normal",
                "Basic",
                "Percentile",
                "BC",
                "BCa",
                "Studentized",
                "Jackknife",
                "Warned",
                "Width, studentized to BCa");
        for (String statistic : List.of("mean", "median", "sd")) {
            for (Population population : Population.independent()) {
                double truth =
                        switch (statistic) {
                            case "mean" -> population.mean;
                            case "median" -> population.median;
                            default -> population.sd;
                        };
                for (int rows : List.of(15, 100)) {
                    table.row(row(
                            List.of(statistic, population.label, rows),
                            "--columns x --statistic " + statistic,
                            truth,
                            scale,
                            random -> Population.table(population.draw(rows, random))));
                }
            }
        }
        for (int rows : List.of(15, 100)) {
            table.row(row(
                    List.of("difference of means", "normal, sd 3 and 1", rows + " and " + 3 * rows),
                    "--columns x --samples g",
                    0,
                    scale,
                    random -> Population.NORMAL.twoSamples(rows, 3, random)));
        }
        for (int rows : List.of(15, 100)) {
            table.row(row(
                    List.of("correlation 0.6", "normal", rows),
                    "--statistic pearson",
                    0.6,
                    scale,
                    random -> correlated(rows, random)));
        }
        table.print(out);
    }

    private static Table correlated(int rows, SplittableRandom random) {
        double[] x = Population.NORMAL.draw(rows, random);
        double[] y = Arrays.stream(x)
                .map(value -> 0.6 * value + 0.8 * random.nextGaussian())
                .toArray();
        return new Table(List.of(new NumberColumn("x", x), new NumberColumn("y", y)));
    }

    private static List<Object> row(
            List<Object> names, String options, double truth, Scale scale, Function<SplittableRandom, Table> data) {
        boolean median = options.contains("median");
        Command bootstrap =
                Command.of("bootstrap --replicates 999 --interval normal,basic,percentile,bc,bca,studentized " + options
                        + (median ? " --inner-replicates 25" : ""));
        Command jackknife = Command.of("jackknife " + options + (median ? " --scheme delete-d --replicates 999" : ""));
        List<List<Verdict>> simulations = Simulations.run(scale.of(SIMULATIONS), names.hashCode(), random -> {
            Table table = data.apply(random);
            Result result = bootstrap.simulate(table, random);
            return Stream.concat(
                            IntStream.range(0, BOOTSTRAP_INTERVALS)
                                    .mapToObj(row -> Verdict.ofInterval(result, row, truth)),
                            Stream.of(Verdict.ofInterval(jackknife.simulate(table, random), 0, truth)))
                    .toList();
        });
        List<Object> cells = new ArrayList<>(names);
        IntStream.rangeClosed(0, BOOTSTRAP_INTERVALS)
                .forEach(method -> cells.add(Verdict.coverage(Verdict.column(simulations, method))));
        cells.add(
                Verdict.share(Verdict.column(simulations, BCA), Verdict::warned).value());
        cells.add(Stopwatch.rounded(Verdict.medianWidth(Verdict.column(simulations, BCA + 1))
                / Verdict.medianWidth(Verdict.column(simulations, BCA))));
        return cells;
    }
}
