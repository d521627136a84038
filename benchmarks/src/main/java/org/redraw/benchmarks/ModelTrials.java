package org.redraw.benchmarks;

import static org.redraw.benchmarks.Simulated.draws;
import static org.redraw.benchmarks.SimulatedModels.clusters;
import static org.redraw.benchmarks.SimulatedModels.groups;
import static org.redraw.benchmarks.SimulatedModels.independent;
import static org.redraw.benchmarks.SimulatedModels.subjects;
import static org.redraw.benchmarks.SimulatedModels.trend;
import static org.redraw.benchmarks.Variates.LOG_NORMAL_MEAN;
import static org.redraw.benchmarks.Variates.cauchy;
import static org.redraw.benchmarks.Variates.event;
import static org.redraw.benchmarks.Variates.logNormal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** The regressions and Cross-Validation on data that mislead simpler methods, and on clean data. */
final class ModelTrials {
    private static final String WILD = "regression-bootstrap --replicates 399";
    private static final String PAIRS = WILD + " --scheme pairs";
    private static final String WILD_CLUSTER = WILD + " --scheme wild-cluster --clusters c";
    private static final String CLUSTER_PAIRS = WILD + " --scheme cluster-pairs --clusters c";
    private static final String JACKKNIFE = "regression-jackknife";
    private static final String CLUSTER_JACKKNIFE = JACKKNIFE + " --scheme delete-a-cluster --clusters c";
    private static final String PERMUTATION = "residual-permutation --replicates 399";
    private static final String AUTOMATIC = " --interval automatic";

    private final List<Trial> trials = new ArrayList<>();

    private ModelTrials() {}

    static TrialStudy study() {
        ModelTrials all = new ModelTrials();
        all.dependence();
        all.lopsided();
        all.fewRows();
        all.fewClusters();
        all.unequalVariances();
        all.ratios();
        all.clean();
        all.validation();
        return new TrialStudy(
                "model-trials",
                "The regressions and Cross-Validation under dependence, rare events, skew and few treated units.",
                List.copyOf(all.trials));
    }

    /** Tests the first slope, which is 0. */
    private void test(String data, Function<SplittableRandom, Table> draw, String... commands) {
        Stream.of(commands).forEach(command -> trials.add(Trial.ofTest(data, command + " --response y", draw, 1)));
    }

    private void dependence() {
        test(
                "40 subjects × 8 rows, x per subject",
                random -> subjects(random, 40, 8, 1, false),
                WILD,
                JACKKNIFE,
                PERMUTATION);
        test("The same, shuffled", random -> subjects(random, 40, 8, 1, true), JACKKNIFE);
        test("A trend in 100 rows, AR(0.6) errors", random -> trend(random, 100, 0.6), WILD, JACKKNIFE, PERMUTATION);
    }

    private void lopsided() {
        test("30 of 400 rows, 5% events", random -> groups(30, 400, x -> event(0.05, random)), WILD, PAIRS, JACKKNIFE);
        test("10 of 400 rows, 1% events", random -> groups(10, 400, x -> event(0.01, random)), JACKKNIFE);
        trials.add(Trial.ofInterval(
                "40 of 400 rows, 2% against 10% events",
                JACKKNIFE + " --response y", random -> groups(40, 400, x -> event(0.1 - 0.08 * x, random)), 1, -0.08));
        test(
                "50 of 500 rows, 90% zeros, else log-normal",
                random -> groups(50, 500, x -> event(0.1, random) * logNormal(random)), WILD, JACKKNIFE);
        test("20 of 220 rows, log-normal", random -> groups(20, 220, x -> logNormal(random)), WILD, JACKKNIFE);
        test(
                "8 of 40 clusters × 10 rows, 2% events",
                random -> clusters(random, 8, 40, cluster -> 10, effect -> event(0.018 * Math.exp(effect / 2), random)),
                WILD_CLUSTER,
                CLUSTER_JACKKNIFE);
    }

    private void fewRows() {
        for (int treated : new int[] {3, 6, 10}) {
            test(
                    treated + " treated rows of 200",
                    random -> groups(treated, 200, x -> random.nextGaussian()),
                    WILD,
                    PAIRS,
                    JACKKNIFE);
        }
    }

    private void fewClusters() {
        for (int treated : new int[] {1, 2, 5}) {
            test(
                    treated + " treated of 30 clusters × 10 rows",
                    random -> clusters(random, treated, 30, cluster -> 10, effect -> effect + random.nextGaussian()),
                    WILD_CLUSTER,
                    WILD_CLUSTER + " --restricted false",
                    CLUSTER_PAIRS,
                    CLUSTER_JACKKNIFE);
        }
        test(
                "4 treated of 16 clusters of 3 to 30 rows",
                random -> clusters(
                        random, 4, 16, cluster -> 3 + 9 * (cluster % 4), effect -> effect + random.nextGaussian()),
                WILD_CLUSTER,
                CLUSTER_PAIRS,
                CLUSTER_JACKKNIFE,
                CLUSTER_JACKKNIFE + AUTOMATIC);
    }

    private void unequalVariances() {
        double[] doses = {1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10};
        test(
                "Wu's 12 doses, variance x / 2",
                random -> SimulatedModels.of(doses, x -> Math.sqrt(x / 2) * random.nextGaussian()),
                WILD,
                PAIRS,
                JACKKNIFE);
        test(
                "100 rows, x exponential, sd = x",
                random -> SimulatedModels.of(draws(100, random::nextExponential), x -> x * random.nextGaussian()),
                WILD,
                JACKKNIFE,
                PERMUTATION,
                PERMUTATION + AUTOMATIC);
        test(
                "15 of 60 rows, sd 2 and 1",
                random -> groups(15, 60, x -> (1 + x) * random.nextGaussian()),
                PERMUTATION,
                PERMUTATION + AUTOMATIC,
                WILD + " --scheme residual" + AUTOMATIC);
    }

    /** The line 1 + x / 7 meets 0 at -7, and its slope is about one standard error. */
    private void ratios() {
        for (String interval : List.of("", AUTOMATIC)) {
            trials.add(Trial.ofInterval(
                    "50 rows, a denominator one error from 0",
                    WILD + " --response y --functions -b0/b1" + interval,
                    random ->
                            SimulatedModels.of(draws(50, random::nextGaussian), x -> 1 + x / 7 + random.nextGaussian()),
                    2,
                    -7));
        }
    }

    private void clean() {
        test(
                "Clean: 15 rows",
                random -> independent(random, 15, 1, random::nextGaussian),
                WILD,
                JACKKNIFE,
                PERMUTATION);
        test("60 rows, Cauchy errors", random -> independent(random, 60, 1, () -> cauchy(random)), PERMUTATION);
        test(
                "Clean: 30 rows, 3 predictors",
                random -> independent(random, 30, 3, random::nextGaussian),
                WILD,
                WILD + AUTOMATIC,
                PAIRS,
                JACKKNIFE,
                PERMUTATION + AUTOMATIC);
        test(
                "Clean: 20 doses × 5 rows, in order, exponential errors",
                random -> SimulatedModels.of(
                        Simulated.perRow(100, row -> Math.floorDiv(row, 5)), x -> random.nextExponential()),
                JACKKNIFE);
        test(
                "Clean: 100 rows, sorted by the response",
                random -> SimulatedModels.of(
                        draws(100, random::nextGaussian),
                        Arrays.stream(draws(100, random::nextGaussian)).sorted().toArray()),
                JACKKNIFE);
        test(
                "Clean: 5 treated of 10 clusters × 10 rows",
                random -> clusters(random, 5, 10, cluster -> 10, effect -> effect + random.nextGaussian()),
                WILD_CLUSTER + AUTOMATIC,
                CLUSTER_JACKKNIFE);
    }

    private void validation() {

        validate(
                "30 clusters × 10 rows, x per cluster",
                " --scheme grouped --clusters c",
                random -> SimulatedModels.labelled(subjects(random, 30, 10, 1, false), 10),
                2);
        validate("20 subjects × 10 rows, 8 predictors per subject", random -> subjects(random, 20, 10, 8, false), 2);
        validate("The same subjects, shuffled", random -> subjects(random, 20, 10, 8, true), 2);
        for (int predictors : new int[] {11, 17}) {
            validate(
                    "60 rows, " + predictors + " predictors",
                    " --scheme 632-plus --replicates 100",
                    random -> independent(random, 60, predictors, random::nextGaussian),
                    1);
        }
        for (int rows : new int[] {100, 400}) {
            validate(
                    rows + " rows, log-normal errors",
                    random -> independent(random, rows, 2, () -> logNormal(random) - LOG_NORMAL_MEAN),
                    Math.E * (Math.E - 1));
        }
        for (int[] size : new int[][] {{20, 2}, {100, 2}, {40, 15}}) {
            for (String scheme : List.of("", " --scheme leave-one-out", " --scheme 632-plus --replicates 100")) {
                validate(
                        "Clean: " + size[0] + " rows, " + size[1] + " predictors",
                        scheme,
                        random -> independent(random, size[0], size[1], random::nextGaussian),
                        1);
            }
        }
    }

    /** The truth is the error of the model that was fitted to all rows, so each data set has its own. */
    private void validate(String data, Function<SplittableRandom, Table> draw, double variance) {
        validate(data, "", draw, variance);
    }

    private void validate(String data, String options, Function<SplittableRandom, Table> draw, double variance) {
        // One thread draws a data set and then judges its result.
        ThreadLocal<Double> truth = new ThreadLocal<>();
        trials.add(new Trial(
                data,
                "cross-validation --response y" + options,
                draw.andThen(table -> {
                    truth.set(variance + squaredCoefficients(table));
                    return table;
                }),
                summary -> Verdict.ofInterval(summary, 0, truth.get()),
                false));
    }

    /** The true coefficients are 0 and the predictors' variances 1, so this is what fitting adds to the error. */
    private static double squaredCoefficients(Table table) {
        Table unlabelled = new Table(table.columns().stream()
                .filter(column -> !column.name().equals("c"))
                .toList());
        Column estimates = Command.of(JACKKNIFE + " --response y --replicates-table false")
                .run(unlabelled, 0, 1)
                .summary()
                .column("Estimate");
        return IntStream.range(0, estimates.size())
                .mapToDouble(row -> Math.pow(estimates.number(row), 2))
                .sum();
    }
}
