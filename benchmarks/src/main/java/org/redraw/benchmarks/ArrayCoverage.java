package org.redraw.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Table;

/** One row of an array analysis' summary, over many simulated arrays. */
final class ArrayCoverage {
    static final String LEGEND = "Coverage of 95% intervals, from 999 replicates.";

    private static final int REPLICATES = 999;
    private static final double SIGNIFICANCE = 0.05;

    private final List<Outcome> outcomes;

    private record Outcome(double lower, double upper, double pValue) {
        static Outcome of(Table summary, int row) {
            return new Outcome(
                    summary.column("Lower").number(row),
                    summary.column("Upper").number(row),
                    summary.column("P-Value").number(row));
        }
    }

    private ArrayCoverage(List<Outcome> outcomes) {
        this.outcomes = outcomes;
    }

    /** One for each row of the summary. */
    static List<ArrayCoverage> simulate(
            Analysis analysis, Settings settings, int simulations, Function<SplittableRandom, Table> arrays) {
        Settings brief = settings.with(RunOptions.REPLICATES, REPLICATES).with(RunOptions.REPLICATES_TABLE, false);
        List<Table> summaries = Simulations.run(simulations, 1, random -> {
            Settings seeded = brief.withText(RunOptions.SEED, Long.toString(random.nextLong()));
            return analysis.run(arrays.apply(random), seeded, Host.withThreads(1))
                    .summary();
        });
        return IntStream.range(0, summaries.get(0).rowCount())
                .mapToObj(row -> new ArrayCoverage(summaries.stream()
                        .map(summary -> Outcome.of(summary, row))
                        .toList()))
                .toList();
    }

    /** A missing interval counts as a miss. */
    String coverage(double truth) {
        double covered = share(outcome -> outcome.lower() <= truth && truth <= outcome.upper())
                .value();
        return String.format(Locale.ROOT, "%.3f", covered);
    }

    double rejectionRate() {
        return share(outcome -> outcome.pValue() <= SIGNIFICANCE).value();
    }

    double medianWidth() {
        return outcomes.stream()
                .mapToDouble(outcome -> outcome.upper() - outcome.lower())
                .sorted()
                .toArray()[outcomes.size() / 2];
    }

    private Proportion share(Predicate<Outcome> event) {
        Proportion proportion = new Proportion();
        outcomes.forEach(outcome -> proportion.add(event.test(outcome)));
        return proportion;
    }

    /** The line above a table. */
    static String describe(int simulations) {
        return String.format(
                Locale.ROOT,
                "%s %d arrays a row: a Monte Carlo error of %.3f at 0.95, and of %.3f at 0.8.%n",
                LEGEND,
                simulations,
                Math.sqrt(0.95 * 0.05 / simulations),
                Math.sqrt(0.8 * 0.2 / simulations));
    }
}
