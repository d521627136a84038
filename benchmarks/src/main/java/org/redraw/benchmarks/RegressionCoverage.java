package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** The coverage and the variance estimates of the regression analyses, under unequal variances, leverage and clusters. */
final class RegressionCoverage implements Study {
    private static final int SIMULATIONS = 2000;
    private static final int CLUSTER_SIMULATIONS = 1000;
    private static final long SEED = 1986;
    private static final String BOOTSTRAP = "regression-bootstrap --replicates 999 --scheme ";
    private static final String JACKKNIFE = "regression-jackknife --scheme ";
    private static final String PERMUTATION = "residual-permutation --replicates 999 --scheme ";

    private record Case(String name, Function<SplittableRandom, Table> data) {}

    @Override
    public String name() {
        return "regression-coverage";
    }

    @Override
    public String purpose() {
        return "Coverage and mean variance estimate of the regression bootstraps, jackknives and permutations.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        out.println(
                "999 replicates. Each cell has the coverage at level 0.95 and, in brackets, the mean variance estimate over"
                        + " the estimates' mean square.\n");
        announce(scale.of(SIMULATIONS), out);
        independentRows(scale.of(SIMULATIONS)).print(out);
        announce(scale.of(CLUSTER_SIMULATIONS), out);
        clusters(scale.of(CLUSTER_SIMULATIONS)).print(out);
    }

    private static void announce(int simulations, PrintStream out) {
        out.printf(
                Locale.ROOT,
                "%d simulations: a coverage near 0.95 has standard error %.3f, and a ratio about %.2f of itself.%n%n",
                simulations,
                Math.sqrt(0.95 * 0.05 / simulations),
                Math.sqrt(2.0 / simulations));
    }

    private static MarkdownTable independentRows(int simulations) {
        return table(
                List.of(
                        new Case("Wu's design", random -> wu(random, x -> 1)),
                        new Case("Wu's design, variance x/2", random -> wu(random, x -> Math.sqrt(x / 2))),
                        new Case("100 rows, sd = x", RegressionCoverage::fanning)),
                List.of(
                        BOOTSTRAP + "wild",
                        BOOTSTRAP + "wild --interval percentile",
                        BOOTSTRAP + "pairs",
                        BOOTSTRAP + "pairs --interval percentile",
                        BOOTSTRAP + "residual",
                        BOOTSTRAP + "srivastava",
                        JACKKNIFE + "weighted",
                        JACKKNIFE + "hinkley",
                        JACKKNIFE + "ordinary",
                        PERMUTATION + "permutation",
                        PERMUTATION + "permutation --correct-variance true",
                        PERMUTATION + "projected",
                        PERMUTATION + "rotation",
                        PERMUTATION + "conditional"),
                simulations);
    }

    private static MarkdownTable clusters(int simulations) {
        return table(
                List.of(
                        new Case("6 clusters of 10", random -> clustered(random, 6, cluster -> 10)),
                        new Case("15 clusters of 2 to 30", random -> clustered(random, 15, cluster -> 2 + 2 * cluster)),
                        new Case("50 clusters of 4", random -> clustered(random, 50, cluster -> 4))),
                Stream.of(
                                BOOTSTRAP + "wild-cluster",
                                BOOTSTRAP + "wild-cluster --multipliers webb",
                                BOOTSTRAP + "wild-cluster --restricted false",
                                BOOTSTRAP + "cluster-pairs",
                                JACKKNIFE + "delete-a-cluster")
                        .map(command -> command + " --clusters c")
                        .toList(),
                simulations);
    }

    private static MarkdownTable table(List<Case> cases, List<String> commands, int simulations) {
        MarkdownTable table = new MarkdownTable(
                Stream.concat(Stream.of("Method"), cases.stream().map(Case::name))
                        .toList());
        for (String command : commands) {
            List<String> cells = new ArrayList<>(
                    List.of("`" + command.replace(" --replicates 999", "").replace(" --clusters c", "") + "`"));
            for (Case each : cases) {
                List<SlopeInterval> intervals = Simulations.run(
                        simulations,
                        SEED,
                        random -> SlopeInterval.of(command, each.data().apply(random), random.nextLong()));
                double estimated = intervals.stream()
                        .mapToDouble(one -> Math.pow(one.standardError(), 2))
                        .sum();
                double actual = intervals.stream()
                        .mapToDouble(one -> Math.pow(one.estimate(), 2))
                        .sum();
                cells.add(String.format(
                        Locale.ROOT,
                        "%.3f (%.2f)",
                        SlopeInterval.coverage(intervals).value(),
                        estimated / actual));
            }
            table.row(cells);
        }
        return table;
    }

    private static Table wu(SplittableRandom random, DoubleUnaryOperator sd) {
        double[] x = {1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10};
        return new Table(List.of(
                new NumberColumn("x", x),
                new NumberColumn(
                        "square", Arrays.stream(x).map(each -> each * each).toArray()),
                new NumberColumn(
                        "y",
                        Arrays.stream(x)
                                .map(each -> sd.applyAsDouble(each) * random.nextGaussian())
                                .toArray())));
    }

    /** x is exponential, so the rows of highest leverage are the noisiest. */
    private static Table fanning(SplittableRandom random) {
        double[] x = DoubleStream.generate(random::nextExponential).limit(100).toArray();
        return new Table(List.of(
                new NumberColumn("x", x),
                new NumberColumn(
                        "y",
                        Arrays.stream(x)
                                .map(each -> each * random.nextGaussian())
                                .toArray())));
    }

    private static Table clustered(SplittableRandom random, int clusters, IntUnaryOperator size) {
        int[] labels = IntStream.range(0, clusters)
                .flatMap(cluster -> IntStream.generate(() -> cluster).limit(size.applyAsInt(cluster)))
                .toArray();
        return new Table(List.of(
                new NumberColumn("c", Arrays.stream(labels).asDoubleStream().toArray()),
                new NumberColumn("x", correlated(random, clusters, labels)),
                new NumberColumn("y", correlated(random, clusters, labels))));
    }

    /** Half of the variance lies between the clusters. */
    private static double[] correlated(SplittableRandom random, int clusters, int[] labels) {
        double[] effects =
                DoubleStream.generate(random::nextGaussian).limit(clusters).toArray();
        return Arrays.stream(labels)
                .mapToDouble(cluster -> effects[cluster] + random.nextGaussian())
                .toArray();
    }
}
