package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redraw.engine.table.Table;

/** The reduced models of Residual Permutation on LePage and Podgórski's two designs, against Huber's M-estimator. */
final class ReducedModelStudy implements Study {
    private static final int SIMULATIONS = 4000;
    private static final long SEED = 1996;
    private static final String PERMUTE = "residual-permutation --replicates 999 ";
    private static final String FULL = PERMUTE + "--scheme conditional";

    private static final List<String> METHODS = List.of(
            FULL,
            FULL + " --reduce automatic",
            PERMUTE + "--scheme permutation --reduce automatic",
            FULL + " --reduce stable-ranks",
            FULL + " --reduce counts --lowest 2 --highest 2",
            "regression-jackknife --model huber");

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

    /** Every method meets the same errors. The true slope is 0. */
    private static MarkdownTable compare(double[] x, ToDoubleFunction<SplittableRandom> error, int simulations) {
        MarkdownTable table = new MarkdownTable("Command", "Coverage", "Median width", "Rows removed");
        for (String method : METHODS) {
            Command command = Command.of(method + " --response y");
            List<Table> summaries = Simulations.run(
                    simulations,
                    SEED,
                    random -> command.simulate(SimulatedModels.of(x, any -> error.applyAsDouble(random)), random)
                            .summary());
            List<Verdict> slopes = summaries.stream()
                    .map(summary -> Verdict.ofInterval(summary, 1, 0))
                    .toList();
            table.row(
                    "`" + method + "`",
                    Verdict.coverage(slopes),
                    Stopwatch.rounded(Verdict.medianWidth(slopes)),
                    Average.of(
                                    summaries,
                                    summary -> x.length - summary.column("Rows").number(1))
                            .value());
        }
        return table;
    }
}
