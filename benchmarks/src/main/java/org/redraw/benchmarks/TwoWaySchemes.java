package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.redraw.benchmarks.SimulatedArray.Shape;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

/** Each two-way scheme's exact variance of the mean against the true one; for the shrunk scheme, its sampler's too. */
final class TwoWaySchemes implements Study {
    private static final int SIMULATIONS = 4000;
    private static final int SIDE = 30;
    private static final int REPLICATES = 199;
    private static final double Z = 1.959964;
    private static final String SAMPLED = "shrunk, from " + REPLICATES + " replicates";
    private static final List<String> ROWS = List.of("I", "II", "hybrid", "mixture", "conventional", "shrunk", SAMPLED);
    private static final List<Double> EFFECT_SDS = List.of(0.0, 0.18, 1.0);

    private record Outcome(double mean, List<Double> variances) {}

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
        List<List<Outcome>> outcomes = EFFECT_SDS.stream()
                .map(sd -> Simulations.run(scale.of(SIMULATIONS), 1, random -> once(sd, random)))
                .toList();
        for (int row = 0; row < ROWS.size(); row++) {
            List<Object> cells = new ArrayList<>(List.of(ROWS.get(row)));
            for (int index = 0; index < EFFECT_SDS.size(); index++) {
                double truth = (2 * SIDE * Math.pow(EFFECT_SDS.get(index), 2) + 1) / (SIDE * SIDE);
                Average ratio = new Average();
                Proportion coverage = new Proportion();
                for (Outcome outcome : outcomes.get(index)) {
                    double variance = outcome.variances().get(row);
                    ratio.add(variance / truth);
                    coverage.add(Math.abs(outcome.mean()) <= Z * Math.sqrt(variance));
                }
                cells.addAll(List.of(ratio, coverage));
            }
            table.row(cells);
        }
        table.print(out);
    }

    private static Outcome once(double sd, SplittableRandom random) {
        Table array = new SimulatedArray(SIDE, SIDE, sd, sd, Shape.NORMAL)
                .draw(random, (row, column) -> 1, (row, column) -> 0, 0);
        Result result = Command.of(TwoWayCoverage.LONG_TABLE + " --interval normal --replicates " + REPLICATES)
                .simulate(array, random);
        return new Outcome(
                result.summary().column("Estimate").number(0),
                ROWS.stream().map(row -> variance(result, row)).toList());
    }

    private static double variance(Result result, String scheme) {
        if (scheme.equals(SAMPLED)) {
            return Math.pow(result.summary().column("Std. Error").number(0), 2);
        }
        Table comparison = result.table(Output.SCHEME_COMPARISON);
        return IntStream.range(0, comparison.rowCount())
                .filter(row -> comparison.column("Scheme").text(row).equals(scheme))
                .mapToDouble(comparison.column("Variance")::number)
                .findFirst()
                .orElseThrow();
    }
}
