package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.redraw.benchmarks.SimulatedArray.Shape;
import org.redraw.engine.Host;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.array.TwoWayBootstrap;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.TwoWayOptions;
import org.redraw.engine.table.Table;

/** Each two-way scheme's variance of the mean against the true one, from the samplers themselves. */
final class TwoWaySchemes implements Study {
    private static final int SIMULATIONS = 4000;
    private static final int SIDE = 30;
    private static final int REPLICATES = 399;
    private static final double Z = 1.959964;
    private static final String CONVENTIONAL = "conventional";
    private static final List<String> SCHEMES = List.of("I", "II", "hybrid", "mixture", CONVENTIONAL, "shrunk");

    private record Outcome(double mean, double variance) {}

    @Override
    public String name() {
        return "two-way-schemes";
    }

    @Override
    public String purpose() {
        return "Each two-way scheme's variance over the true one, and the coverage of its normal interval.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        MarkdownTable table = new MarkdownTable(
                "Scheme", "sd 0: ratio", "coverage", "sd 0.18: ratio", "coverage", "sd 1: ratio", "coverage");
        for (String scheme : SCHEMES) {
            List<Object> cells = new ArrayList<>(List.of(scheme));
            for (double sd : new double[] {0, 0.18, 1}) {
                double truth = (2 * SIDE * sd * sd + 1) / (SIDE * SIDE);
                Average ratio = new Average();
                Proportion coverage = new Proportion();
                for (Outcome outcome : Simulations.run(scale.of(SIMULATIONS), 1, random -> once(scheme, sd, random))) {
                    ratio.add(outcome.variance() / truth);
                    coverage.add(Math.abs(outcome.mean()) <= Z * Math.sqrt(outcome.variance()));
                }
                cells.addAll(List.of(ratio, coverage));
            }
            table.row(cells);
        }
        table.print(out);
    }

    private static Outcome once(String scheme, double sd, SplittableRandom random) {
        Table array = new SimulatedArray(SIDE, SIDE, sd, sd, Shape.NORMAL)
                .draw(random, (row, column) -> 1, (row, column) -> 0, 0);
        boolean resampled = !scheme.equals(CONVENTIONAL);
        Settings settings = TwoWayCoverage.LONG_TABLE
                .withText(TwoWayOptions.SCHEME, resampled ? scheme : "automatic")
                .withText(ArrayOptions.INTERVAL, "normal")
                .with(RunOptions.REPLICATES, resampled ? REPLICATES : 2)
                .with(RunOptions.REPLICATES_TABLE, false)
                .withText(RunOptions.SEED, Long.toString(random.nextLong()));
        Result result = new TwoWayBootstrap().run(array, settings, Host.withThreads(1));
        return new Outcome(
                result.summary().column("Estimate").number(0),
                resampled
                        ? Math.pow(result.summary().column("Std. Error").number(0), 2)
                        : conventionalVariance(result.table(Output.SCHEME_COMPARISON)));
    }

    private static double conventionalVariance(Table comparison) {
        return IntStream.range(0, comparison.rowCount())
                .filter(row -> comparison.column("Scheme").text(row).equals(CONVENTIONAL))
                .mapToDouble(comparison.column("Variance")::number)
                .findFirst()
                .orElseThrow();
    }
}
