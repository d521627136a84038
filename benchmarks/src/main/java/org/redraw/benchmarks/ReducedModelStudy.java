package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** The reduced models of Residual Permutation on LePage and Podgórski's two designs, against Huber's M-estimator. */
final class ReducedModelStudy implements Study {
    private static final int SIMULATIONS = 4000;
    private static final long SEED = 1996;
    private static final String PERMUTE = "residual-permutation --replicates 999 ";
    private static final String HUBER = "regression-jackknife --model huber";
    private static final String FULL = "--scheme conditional";
    private static final List<String> METHODS = List.of(
            FULL,
            FULL + " --reduce automatic",
            "--scheme permutation --reduce automatic",
            FULL + " --reduce stable-ranks",
            FULL + " --reduce counts --lowest 2 --highest 2");

    private record Case(String name, DoubleStream design, ToDoubleFunction<SplittableRandom> error) {}

    @Override
    public String name() {
        return "reduced-model";
    }

    @Override
    public String purpose() {
        return "Coverage and width of Residual Permutation's reduced models, beside Huber's M-estimator.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        int simulations = scale.of(SIMULATIONS);
        out.println(simulations + " simulations, 999 permutations, level 0.95; ± one standard error.\n");
        ToDoubleFunction<SplittableRandom> cauchy = random -> Math.tan(Math.PI * (random.nextDouble() - 0.5));
        for (Case each : List.of(
                new Case(
                        "x = −50 … 50, Cauchy errors",
                        IntStream.rangeClosed(-50, 50).asDoubleStream(),
                        cauchy),
                new Case("x = 0, ±2⁻¹⁰ … ±2¹⁰, Cauchy errors", powers(), cauchy),
                new Case("x = 0, ±2⁻¹⁰ … ±2¹⁰, normal errors", powers(), SplittableRandom::nextGaussian))) {
            out.println(each.name() + "\n");
            compare(each.design().toArray(), each.error(), simulations).print(out);
        }
    }

    private static DoubleStream powers() {
        return DoubleStream.concat(
                DoubleStream.of(0),
                IntStream.rangeClosed(-10, 10)
                        .mapToDouble(power -> Math.pow(2, power))
                        .flatMap(x -> DoubleStream.of(x, -x)));
    }

    private static MarkdownTable compare(double[] x, ToDoubleFunction<SplittableRandom> error, int simulations) {
        MarkdownTable table = new MarkdownTable(
                "Method",
                "Coverage",
                "Median width",
                "Over the full model's",
                "Rows removed",
                "95% of the errors are within");
        double fullWidth = Double.NaN;
        for (String method : METHODS) {
            List<SlopeInterval> intervals = simulate(
                    x.length, error, simulations, (y, seed) -> SlopeInterval.of(PERMUTE + method, table(x, y), seed));
            fullWidth = method.equals(FULL) ? SlopeInterval.medianWidth(intervals) : fullWidth;
            addRow(table, "`" + method + "`", intervals, x.length, fullWidth);
        }
        addRow(
                table,
                "`" + HUBER + "`",
                simulate(x.length, error, simulations, (y, seed) -> SlopeInterval.of(HUBER, table(x, y), seed)),
                x.length,
                fullWidth);
        return table;
    }

    private static Table table(double[] x, double[] y) {
        return new Table(List.of(new NumberColumn("x", x), new NumberColumn("y", y)));
    }

    /** Every method meets the same errors. */
    private static List<SlopeInterval> simulate(
            int rows,
            ToDoubleFunction<SplittableRandom> error,
            int simulations,
            BiFunction<double[], Long, SlopeInterval> method) {
        return Simulations.run(
                simulations,
                SEED,
                random -> method.apply(
                        DoubleStream.generate(() -> error.applyAsDouble(random))
                                .limit(rows)
                                .toArray(),
                        random.nextLong()));
    }

    private static void addRow(
            MarkdownTable table, String method, List<SlopeInterval> intervals, int rows, double fullWidth) {
        double width = SlopeInterval.medianWidth(intervals);
        table.row(
                method,
                SlopeInterval.coverage(intervals),
                SlopeInterval.digits(width),
                width / fullWidth,
                SlopeInterval.digits(intervals.stream()
                        .mapToDouble(each -> rows - each.rows())
                        .average()
                        .orElseThrow()),
                errorBound(intervals));
    }

    private static String errorBound(List<SlopeInterval> intervals) {
        return "±" + SlopeInterval.digits(SlopeInterval.percentile(intervals, 95, each -> Math.abs(each.estimate())));
    }
}
