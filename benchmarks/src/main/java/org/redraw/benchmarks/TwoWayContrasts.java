package org.redraw.benchmarks;

import static org.redraw.benchmarks.TwoWayCoverage.filled;
import static org.redraw.benchmarks.TwoWayCoverage.normal;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.redraw.benchmarks.SimulatedArray.ByCell;
import org.redraw.benchmarks.TwoWayCoverage.Case;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.Settings;

/** The two-way contrast, with treatments on alternate columns and on alternate cells. */
final class TwoWayContrasts implements Study {
    private static final int SIMULATIONS = 300;
    private static final double EFFECT = 1;

    @Override
    public String name() {
        return "two-way-contrasts";
    }

    @Override
    public String purpose() {
        return "The size of Two-Way Array Bootstrap's test of a contrast, and the coverage of its interval.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        int simulations = scale.of(SIMULATIONS);
        Settings settings = TwoWayCoverage.LONG_TABLE
                .withText(ArrayOptions.TREATMENT, "treatment")
                .withText(ArrayOptions.STATISTIC, "contrast");
        List<Case> cases = List.of(
                new Case("10 × 6", normal(10, 6, 1), random -> 1),
                new Case("10 × 10", normal(10, 10, 1), random -> 1),
                new Case("10 × 6, 80% filled", normal(10, 6, 1), filled(0.8)),
                new Case("20 × 20, 30% filled", normal(20, 20, 1), filled(0.3)));
        List<ByCell> layouts = List.of((row, column) -> column % 2, (row, column) -> (row + column) % 2);
        MarkdownTable table = new MarkdownTable(
                "Array", "By column: size of the 5% test", "Coverage", "By cell: size of the 5% test", "Coverage");
        for (Case each : cases) {
            List<Object> cells = new ArrayList<>(List.of(each.name()));
            for (ByCell layout : layouts) {
                cells.add(each.simulate(settings, layout, 0, simulations).get(0).rejectionRate());
                cells.add(each.simulate(settings, layout, EFFECT, simulations)
                        .get(0)
                        .coverage(EFFECT));
            }
            table.row(cells);
        }
        out.println(ArrayCoverage.describe(simulations));
        table.print(out);
    }
}
