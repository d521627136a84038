package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.redraw.benchmarks.SimulatedArray.Shape;

/** The coverage of the two-way array bootstrap under its default schemes. */
final class TwoWayCoverage implements Study {
    static final String LONG_TABLE = "two-way --row row --column column --value y";

    private static final int SIMULATIONS = 400;

    private record Case(String name, SimulatedArray model, ToIntFunction<SplittableRandom> cellSize) {}

    private static List<Case> cases() {
        return List.of(
                new Case("4 × 4", normal(4, 4, 1), random -> 1),
                new Case("24 × 6", normal(24, 6, 1), random -> 1),
                new Case("10 × 10", normal(10, 10, 1), random -> 1),
                new Case("10 × 10, effects' sd 0.3", normal(10, 10, 0.3), random -> 1),
                new Case("20 × 20", normal(20, 20, 1), random -> 1),
                new Case("20 × 20, no effects", normal(20, 20, 0), random -> 1),
                new Case("20 × 20, skewed", new SimulatedArray(20, 20, 1, 1, Shape.EXPONENTIAL), random -> 1),
                new Case("24 × 6, 90% filled", normal(24, 6, 1), filled(0.9)),
                new Case("10 × 10, 1 to 3 in a cell", normal(10, 10, 1), random -> random.nextInt(1, 4)),
                new Case("60 × 60, 10% filled", normal(60, 60, 1), filled(0.1)),
                new Case("60 × 60, 10% filled, no effects", normal(60, 60, 0), filled(0.1)));
    }

    private static SimulatedArray normal(int rows, int columns, double sd) {
        return new SimulatedArray(rows, columns, sd, sd, Shape.NORMAL);
    }

    private static ToIntFunction<SplittableRandom> filled(double share) {
        return random -> random.nextDouble() < share ? 1 : 0;
    }

    @Override
    public String name() {
        return "two-way-coverage";
    }

    @Override
    public String purpose() {
        return "The coverage of Two-Way Array Bootstrap's intervals.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        int simulations = scale.of(SIMULATIONS);
        out.println(ArrayCoverage.describe(simulations));
        estimates(simulations).print(out);
    }

    private static MarkdownTable estimates(int simulations) {
        MarkdownTable table = new MarkdownTable(
                "Array", "Mean", "Row", "Column", "Residual", "Row ICC", "Column ICC", "sd", "Median");

        for (Case each : cases()) {
            SimulatedArray model = each.model();
            ArrayCoverage rows = ArrayCoverage.simulate(
                    LONG_TABLE + " --statistic mean,variance-components,sd,median",
                    simulations,
                    random -> model.draw(
                            random, (row, column) -> each.cellSize().applyAsInt(random), (row, column) -> 0, 0));
            double variance = model.rowSd() * model.rowSd();
            table.row(
                    each.name(),
                    rows.coverage(0, 0),
                    rows.coverage(1, variance),
                    rows.coverage(2, variance),
                    rows.coverage(3, 1),
                    rows.coverage(4, variance / model.totalVariance()),
                    rows.coverage(5, variance / model.totalVariance()),
                    rows.coverage(6, Math.sqrt(model.totalVariance())),
                    model.shape() == Shape.NORMAL ? rows.coverage(7, 0) : "–");
        }
        return table;
    }
}
