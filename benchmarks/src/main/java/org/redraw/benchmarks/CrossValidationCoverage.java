package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.redraw.engine.table.Table;

/** How often Cross-Validation's interval holds the true squared error of the model that was fitted to all rows. */
final class CrossValidationCoverage implements Study {
    private static final int SIMULATIONS = 1000;
    private static final long SEED = 1997;
    private static final List<String> SCHEMES = List.of("leave-one-out", "k-fold", "632-plus --replicates 200");

    private record Outcome(double truth, List<Table> summaries) {}

    @Override
    public String name() {
        return "cross-validation-coverage";
    }

    @Override
    public String purpose() {
        return "The coverage of Cross-Validation's interval for the mean squared error.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        int simulations = scale.of(SIMULATIONS);
        out.println(
                simulations + " simulations with normal predictors and errors, level 0.95; ± one standard error.\n");
        MarkdownTable table = new MarkdownTable("Rows", "Predictors", "Leave-one-out", "10-fold", ".632+");
        for (int[] size : new int[][] {{20, 2}, {100, 2}, {40, 15}}) {
            List<Outcome> outcomes = Simulations.run(simulations, SEED, random -> simulate(random, size[0], size[1]));
            List<Object> cells = new ArrayList<>(List.of(size[0], size[1]));
            for (int scheme = 0; scheme < SCHEMES.size(); scheme++) {
                Proportion coverage = new Proportion();
                for (Outcome outcome : outcomes) {
                    Table summary = outcome.summaries().get(scheme);
                    coverage.add(summary.column("Lower").number(0) <= outcome.truth()
                            && outcome.truth() <= summary.column("Upper").number(0));
                }
                cells.add(coverage);
            }
            table.row(cells);
        }
        table.print(out);
    }

    /** The true coefficients are 0 and all variances 1, so the true error is 1 plus the fitted coefficients' squares. */
    private static Outcome simulate(SplittableRandom random, int rows, int predictors) {
        Table table = SimulatedModels.independent(random, rows, predictors, random::nextGaussian);
        return new Outcome(
                1 + squaredCoefficients(table),
                SCHEMES.stream()
                        .map(scheme ->
                                SlopeInterval.summary("cross-validation --scheme " + scheme, table, random.nextLong()))
                        .toList());
    }

    static double squaredCoefficients(Table table) {
        Table fit = SlopeInterval.summary("regression-jackknife", table, 0);
        return IntStream.range(0, fit.rowCount())
                .mapToDouble(row -> Math.pow(fit.column("Estimate").number(row), 2))
                .sum();
    }
}
