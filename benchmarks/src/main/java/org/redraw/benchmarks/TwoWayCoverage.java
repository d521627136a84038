package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.redraw.benchmarks.SimulatedArray.ByCell;
import org.redraw.benchmarks.SimulatedArray.Shape;
import org.redraw.engine.array.TwoWayBootstrap;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.TwoWayOptions;

/** The coverage of the two-way array bootstrap under its default schemes. */
final class TwoWayCoverage implements Study {
    static final Settings LONG_TABLE = Settings.defaults()
            .withText(TwoWayOptions.ROW, "row")
            .withText(TwoWayOptions.COLUMN, "column")
            .withText(ArrayOptions.VALUE, "y");

    private static final int SIMULATIONS = 400;

    record Case(String name, SimulatedArray model, ToIntFunction<SplittableRandom> cellSize) {
        List<ArrayCoverage> simulate(Settings settings, ByCell treatments, double effect, int simulations) {
            return ArrayCoverage.simulate(
                    new TwoWayBootstrap(),
                    settings,
                    simulations,
                    random -> model.draw(random, (row, column) -> cellSize.applyAsInt(random), treatments, effect));
        }
    }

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

    static SimulatedArray normal(int rows, int columns, double sd) {
        return new SimulatedArray(rows, columns, sd, sd, Shape.NORMAL);
    }

    static ToIntFunction<SplittableRandom> filled(double share) {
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
        Settings settings = LONG_TABLE.withText(ArrayOptions.STATISTIC, "mean,variance-components,sd,median");
        for (Case each : cases()) {
            List<ArrayCoverage> rows = each.simulate(settings, (row, column) -> 0, 0, simulations);
            SimulatedArray model = each.model();
            double variance = model.rowSd() * model.rowSd();
            table.row(
                    each.name(),
                    rows.get(0).coverage(0),
                    rows.get(1).coverage(variance),
                    rows.get(2).coverage(variance),
                    rows.get(3).coverage(1),
                    rows.get(4).coverage(variance / model.totalVariance()),
                    rows.get(5).coverage(variance / model.totalVariance()),
                    rows.get(6).coverage(Math.sqrt(model.totalVariance())),
                    model.shape() == Shape.NORMAL ? rows.get(7).coverage(0) : "–");
        }
        return table;
    }
}
