package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.redraw.benchmarks.SimulatedArray.Shape;

/** The coverage of the one-way array bootstrap under its default scheme. */
final class OneWayCoverage implements Study {
    private static final int SIMULATIONS = 800;
    private static final double LARGE_EFFECT = 2;
    private static final String BLOCKS = "one-way --block row --value y";

    /** Treatments alternate within a block. */
    private record Case(String name, int blocks, IntUnaryOperator size, double blockSd, Shape shape) {
        ArrayCoverage simulate(String command, double effect, int simulations) {
            int largest = IntStream.range(0, blocks).map(size).max().orElseThrow();
            SimulatedArray model = new SimulatedArray(blocks, largest, blockSd, 0, shape);
            return ArrayCoverage.simulate(
                    command,
                    simulations,
                    random -> model.draw(
                            random,
                            (block, place) -> place < size.applyAsInt(block) ? 1 : 0,
                            (block, place) -> place % 2,
                            effect));
        }
    }

    private static List<Case> cases() {
        return List.of(
                new Case("3 of 5", 3, block -> 5, 1, Shape.NORMAL),
                new Case("4 of 5", 4, block -> 5, 1, Shape.NORMAL),
                new Case("6 of 5", 6, block -> 5, 1, Shape.NORMAL),
                new Case("10 of 2", 10, block -> 2, 1, Shape.NORMAL),
                new Case("10 of 5, block sd 0.3", 10, block -> 5, 0.3, Shape.NORMAL),
                new Case("20 of 5", 20, block -> 5, 1, Shape.NORMAL),
                new Case("30 of 5, block sd 0.3", 30, block -> 5, 0.3, Shape.NORMAL),
                new Case("50 of 5", 50, block -> 5, 1, Shape.NORMAL),
                new Case("10 of 2 to 20", 10, block -> 2 + 2 * block, 1, Shape.NORMAL),
                new Case("40 of 2 to 11", 40, block -> 2 + block / 4, 1, Shape.NORMAL),
                new Case("19 of 3, and 1 of 60", 20, block -> block == 0 ? 60 : 3, 1, Shape.NORMAL),
                new Case("10 of 5, skewed", 10, block -> 5, 1, Shape.EXPONENTIAL),
                new Case("30 of 5, skewed", 30, block -> 5, 1, Shape.EXPONENTIAL),
                new Case("100 of 3, skewed", 100, block -> 3, 1, Shape.EXPONENTIAL));
    }

    @Override
    public String name() {
        return "one-way-coverage";
    }

    @Override
    public String purpose() {
        return "The coverage of One-Way Array Bootstrap's intervals, and the size of its test.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        int simulations = scale.of(SIMULATIONS);
        out.println(ArrayCoverage.describe(simulations));
        estimates(simulations).print(out);
        contrasts(simulations).print(out);
    }

    private static MarkdownTable estimates(int simulations) {
        MarkdownTable table = new MarkdownTable(
                "Blocks",
                "Mean",
                "Between",
                "Within",
                "ICC",
                "sd",
                "Median",
                "Mean, percentile",
                "Between, percentile");
        String command = BLOCKS + " --statistic mean,variance-components,sd,median --interval studentized,percentile";
        for (Case each : cases()) {
            ArrayCoverage rows = each.simulate(command, 0, simulations);
            double between = each.blockSd() * each.blockSd();
            table.row(
                    each.name(),
                    rows.coverage(0, 0),
                    rows.coverage(2, between),
                    rows.coverage(4, 1),
                    rows.coverage(6, between / (between + 1)),
                    rows.coverage(8, Math.sqrt(between + 1)),
                    each.shape() == Shape.NORMAL ? rows.coverage(10, 0) : "–",
                    rows.coverage(1, 0),
                    rows.coverage(3, between));
        }
        return table;
    }

    private static MarkdownTable contrasts(int simulations) {
        MarkdownTable table = new MarkdownTable(
                "Blocks", "Size of the 5% test", "Studentized", "Basic", "Width, basic over studentized");
        String command = BLOCKS + " --treatment treatment --statistic contrast --interval studentized,basic";
        for (Case each : cases()) {
            if (each.blocks() <= 20 && each.blockSd() == 1) {
                ArrayCoverage rows = each.simulate(command, LARGE_EFFECT, simulations);
                table.row(
                        each.name(),
                        each.simulate(command, 0, simulations).rejectionRate(),
                        rows.coverage(0, LARGE_EFFECT),
                        rows.coverage(1, LARGE_EFFECT),
                        rows.medianWidth(1) / rows.medianWidth(0));
            }
        }
        return table;
    }
}
