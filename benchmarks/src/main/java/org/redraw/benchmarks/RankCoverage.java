package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.redraw.engine.choice.RankScheme;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Table;

/** How often a 95% rank interval holds the item's rank in a repeat of the study, and how wide it is. */
final class RankCoverage implements Study {
    private static final int ITEMS = 50;
    private static final int ROWS = 60;

    private record Outcome(double fraction, double coverage, double winnerCoverage, double width) {}

    @Override
    public String name() {
        return "rank-coverage";
    }

    @Override
    public String purpose() {
        return "Coverage and width of rank intervals, from tied items to well separated ones.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        int simulations = scale.of(200);
        out.println(ITEMS + " evenly spaced means, n = " + ROWS + ", 999 replicates, level 0.95; " + simulations
                + " simulations.\n");
        MarkdownTable table = new MarkdownTable(
                "Gap in standard errors",
                "Fraction",
                "Mean fraction",
                "Coverage, all items",
                "Coverage, observed winner",
                "Ranks in an interval");
        double standardError = 1 / Math.sqrt(ROWS);
        for (double gap : List.of(0.0, 0.05, 0.25, 1.0, 4.0)) {
            double[] means = IntStream.range(0, ITEMS)
                    .mapToDouble(item -> -item * gap * standardError)
                    .toArray();
            double[][] truth =
                    SimulatedRanking.trueProbabilities(means, standardError, 50_000, new SplittableRandom(1));
            for (String fraction : List.of("1", "auto")) {
                Settings settings = SimulatedRanking.settings(RankScheme.INDEPENDENT, fraction, 999, 0);
                List<Outcome> outcomes = Simulations.run(
                        simulations,
                        2,
                        random -> judge(
                                SimulatedRanking.rank(
                                                SimulatedRanking.table(means, ROWS, 1, 0, random), settings, random)
                                        .summary(),
                                truth));
                table.row(
                        Double.toString(gap),
                        fraction,
                        Average.of(outcomes, Outcome::fraction).value(),
                        Average.of(outcomes, Outcome::coverage),
                        Average.of(outcomes, Outcome::winnerCoverage),
                        String.format(
                                Locale.ROOT,
                                "%.1f",
                                Average.of(outcomes, Outcome::width).value()));
            }
        }
        table.print(out);
    }

    private static Outcome judge(Table summary, double[][] truth) {
        double[] coverage = new double[ITEMS];
        double width = 0;
        for (int row = 0; row < ITEMS; row++) {
            int lower = (int) summary.column("Lower").number(row);
            int upper = (int) summary.column("Upper").number(row);
            coverage[row] = Arrays.stream(truth[SimulatedRanking.item(summary, row)], lower - 1, upper)
                    .sum();
            width += (upper - lower + 1.0) / ITEMS;
        }
        return new Outcome(
                summary.column("Fraction").number(0), Arrays.stream(coverage).sum() / ITEMS, coverage[0], width);
    }
}
