package org.redraw.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** Ordinary data on which a test as it is usually defined misses its level, and clean data on which it must not warn. */
final class TestTrials {
    private static final String COMMON = " --columns x --replicates 199";
    private static final String PERMUTE = "permutation-test --shift-interval never --enumerate never";
    private static final String SAMPLES = PERMUTE + " --samples g";
    private static final String STRATA = SAMPLES + " --strata s";
    private static final String RELATE = PERMUTE + " --with y --statistic ";
    private static final String BOOTSTRAP = "bootstrap-test";

    private static final Draw NORMAL = SplittableRandom::nextGaussian;
    private static final Draw EXPONENTIAL = TestTrials::exponential;
    private static final Draw LOG_NORMAL = TestTrials::logNormal;
    private static final Draw REVENUE = TestTrials::revenue;
    private static final double MEAN_REVENUE = 0.2 * Math.exp(0.5);
    private static final Draw EVENTS = TestTrials::event;
    private static final Draw RATINGS = ratings(0.1, 0.25, 0.5, 0.75);
    private static final Draw SKEWED_RATINGS = ratings(0.1, 0.22, 0.4, 0.75);

    private final List<Trial> trials = new ArrayList<>();

    private interface Draw extends ToDoubleFunction<SplittableRandom> {
        default double[] rows(int count, double factor, SplittableRandom random) {
            return Simulated.draws(count, () -> factor * applyAsDouble(random));
        }
    }

    private TestTrials() {}

    static Study study() {
        TestTrials all = new TestTrials();
        all.unequalSpreads();
        all.strata();
        all.association();
        all.oneSample();
        all.coarseValues();
        all.cleanData();
        return new TrialStudy(
                "test-trials",
                "Permutation Test and Bootstrap Test under unequal spreads, strata, skew, ties and rare events.",
                all.trials);
    }

    private void unequalSpreads() {
        String median = SAMPLES + " --statistic median";
        String ranks = SAMPLES + " --statistic rank-sum";
        add(
                "25, 75, 75 rows; sd 3, 1, 1",
                samples(NORMAL, 3, 25, 75, 75),
                SAMPLES,
                SAMPLES + " --statistic f",
                median,
                ranks);
        add("15, 15, 15, 15 rows; sd 3, 1, 1, 1", samples(NORMAL, 3, 15, 15, 15, 15), SAMPLES);
        add("8, 20, 20 rows; sd 3, 1, 1", samples(NORMAL, 3, 8, 20, 20), SAMPLES);
        add("25, 75, 75 exponential rows; sd 3, 1, 1", samples(EXPONENTIAL, 3, 25, 75, 75), SAMPLES);
        add(
                "50 and 50 rows; sd 4 and 1",
                samples(NORMAL, 4, 50, 50),
                median,
                ranks,
                SAMPLES + " --statistic trimmed-mean");
        add("25 and 75 rows; sd 1.5 and 1", samples(NORMAL, 1.5, 25, 75), median, ranks);
        add(
                "10 and 30 rows; sd 3 and 1",
                samples(NORMAL, 3, 10, 30),
                SAMPLES,
                median,
                ranks,
                BOOTSTRAP + " --samples g",
                BOOTSTRAP + " --samples g --scheme pooled");
        add("5 and 15 rows; sd 3 and 1", samples(NORMAL, 3, 5, 15), SAMPLES);
        add("20 and 60 rows; sd 3 and 1", samples(NORMAL, 3, 20, 60), SAMPLES);
        add("10 and 30 exponential rows; sd 3 and 1", samples(EXPONENTIAL, 3, 10, 30), SAMPLES);
        add("30 and 90 exponential rows; sd 3 and 1", samples(EXPONENTIAL, 3, 30, 90), SAMPLES);
        add("30 and 30 log-normal rows; spreads 3 to 1", samples(LOG_NORMAL, 3, 30, 30), SAMPLES);
        trials.add(Trial.ofInterval(
                "30 and 90 exponential rows; sd 3 and 1",
                "permutation-test --samples g" + COMMON,
                samples(EXPONENTIAL, 3, 30, 90),
                0,
                0));
    }

    private void strata() {
        add(
                "4 strata of 10 and 30; sd 3 and 1",
                strata(3, 4, 10, 30),
                STRATA,
                STRATA + " --statistic median",
                STRATA + " --statistic rank-sum");
        add("30 strata of 1 and 3; sd 3 and 1", strata(3, 30, 1, 3), STRATA);
        add("3 strata of 8, 24, 24; sd 3, 1, 1", strata(3, 3, 8, 24, 24), STRATA);
        add("20 strata of 1, 1, 1; sd 3, 1, 1", strata(3, 20, 1, 1, 1), STRATA);
        trials.add(Trial.ofInterval(
                "4 strata of 10 and 30; sd 3 and 1",
                "permutation-test --samples g --strata s" + COMMON,
                strata(3, 4, 10, 30),
                0,
                0));
    }

    private void association() {
        add(
                "150 rows; sd of y is the size of x",
                related(150, 0, 0, Math::abs),
                RELATE + "pearson",
                RELATE + "covariance",
                RELATE + "spearman");
        add("150 rows; sd of y is exp(x / 2)", related(150, 0, 0, x -> Math.exp(x / 2)), RELATE + "pearson");
        add("30 rows; sd of y is the size of x", related(30, 0, 0, Math::abs), RELATE + "pearson");
        add("two series of 90 rows, each AR(0.6)", related(90, 0.6, 0.6, x -> 1), RELATE + "pearson");
    }

    private void oneSample() {
        String revenue = " --null-value " + (float) MEAN_REVENUE;
        add(
                "100 rows, 80% zeros, else log-normal",
                samples(REVENUE, 1, 100),
                PERMUTE + revenue,
                PERMUTE + " --statistic mean" + revenue,
                BOOTSTRAP + revenue);
        add("15 exponential rows", samples(EXPONENTIAL, 1, 15), PERMUTE, BOOTSTRAP, BOOTSTRAP + " --form plain");
        add(
                "100 log-normal rows",
                samples(LOG_NORMAL, 1, 100),
                PERMUTE,
                PERMUTE + " --statistic sign --null-value " + (float) (1 - Math.exp(0.5)));
        add(
                "200 skewed ratings with median 4",
                samples(SKEWED_RATINGS, 1, 200),
                PERMUTE + " --statistic rank-sum --null-value 4",
                PERMUTE + " --statistic sign --null-value 4",
                BOOTSTRAP + " --statistic median --null-value 4");
    }

    private void coarseValues() {
        String medians = BOOTSTRAP + " --samples g --statistic median --inner-replicates 10";
        add("200 and 200 ratings", samples(RATINGS, 1, 200, 200), medians);
        add(
                "60 and 60 rounded rows, sd 3",
                samples(random -> Math.rint(3 * random.nextGaussian()), 1, 60, 60),
                medians);
        add("30 and 370 rows, 5% events", samples(EVENTS, 1, 30, 370), SAMPLES, BOOTSTRAP + " --samples g");
        add(
                "60 rows, 5% events",
                samples(EVENTS, 1, 60), PERMUTE + " --null-value 0.05", BOOTSTRAP + " --null-value 0.05");
        add(
                "50 and 450 rows, 80% zeros, else log-normal",
                samples(REVENUE, 1, 50, 450), SAMPLES, BOOTSTRAP + " --samples g");
        add("20 and 100 log-normal rows", samples(LOG_NORMAL, 1, 20, 100), SAMPLES, BOOTSTRAP + " --samples g");
        // Of a share q of zeros against 0.8, with one distribution beyond them, P(X > Y) is 1/2 + (0.8 - q)/2.
        trials.add(Trial.ofInterval(
                "100 and 100 rows, 60% and 80% zeros",
                "permutation-test --samples g --statistic rank-sum" + COMMON,
                random -> Population.table(
                        ((Draw) each -> each.nextDouble() < 0.6 ? 0 : Math.exp(each.nextGaussian()))
                                .rows(100, 1, random),
                        REVENUE.rows(100, 1, random)),
                0,
                0.6));
    }

    private void cleanData() {
        add("clean: 15 rows", samples(NORMAL, 1, 15), PERMUTE, PERMUTE + " --statistic rank-sum", BOOTSTRAP);
        add(
                "clean: 100 symmetric ratings",
                samples(ratings(0.1, 0.3, 0.7, 0.9), 1, 100),
                PERMUTE + " --statistic rank-sum --null-value 3");
        add(
                "clean: 10 and 30 rows",
                samples(NORMAL, 1, 10, 30),
                SAMPLES,
                SAMPLES + " --statistic median",
                SAMPLES + " --statistic rank-sum");
        add("clean: 10 and 30 exponential rows", samples(EXPONENTIAL, 1, 10, 30), SAMPLES);
        add("clean: 8, 8, 8 rows", samples(NORMAL, 1, 8, 8, 8), SAMPLES);
        add("clean: 4 strata of 3 and 6", strata(1, 4, 3, 6), STRATA);
        add("clean: 30 pairs", related(30, 0, 0, x -> 1), RELATE + "pearson");
        add("clean: an AR(0.6) series and 90 independent rows", related(90, 0.6, 0, x -> 1), RELATE + "pearson");
    }

    private void add(String data, Function<SplittableRandom, Table> draw, String... commands) {
        Arrays.stream(commands).forEach(command -> trials.add(Trial.ofTest(data, command + COMMON, draw, 0)));
    }

    /** With mean 0. */
    private static double exponential(SplittableRandom random) {
        return random.nextExponential() - 1;
    }

    /** With mean 0. */
    private static double logNormal(SplittableRandom random) {
        return Math.exp(random.nextGaussian()) - Math.exp(0.5);
    }

    private static double event(SplittableRandom random) {
        return Variates.event(0.05, random);
    }

    private static double revenue(SplittableRandom random) {
        return random.nextDouble() < 0.8 ? 0 : Math.exp(random.nextGaussian());
    }

    /** From 1 on, given the share up to each rating but the last. */
    private static Draw ratings(double... cumulative) {
        return random -> {
            double share = random.nextDouble();
            return 1.0
                    + (double) Arrays.stream(cumulative)
                            .filter(edge -> edge < share)
                            .count();
        };
    }

    /** The first sample is multiplied by the factor. */
    private static Function<SplittableRandom, Table> samples(Draw draw, double factor, int... sizes) {
        return random -> Population.table(IntStream.range(0, sizes.length)
                .mapToObj(sample -> draw.rows(sizes[sample], sample == 0 ? factor : 1, random))
                .toArray(double[][]::new));
    }

    /** Each stratum has these sizes of the samples, and lies 10 above the last. */
    private static Function<SplittableRandom, Table> strata(double factor, int count, int... sizes) {
        int[] cells = Simulated.owners(count * sizes.length, cell -> sizes[cell % sizes.length]);
        Column labels = Simulated.codes("g", cells.length, row -> cells[row] % sizes.length);
        Column strata = Simulated.codes("s", cells.length, row -> cells[row] / sizes.length);
        return random -> new Table(List.of(
                Simulated.column(
                        "x",
                        cells.length,
                        row -> 10 * strata.number(row)
                                + (labels.number(row) == 0 ? factor : 1) * random.nextGaussian()),
                labels,
                strata));
    }

    /** Two uncorrelated columns, each with its own autocorrelation; the spread of y is a function of x. */
    private static Function<SplittableRandom, Table> related(
            int rows, double xMemory, double yMemory, DoubleUnaryOperator spread) {
        return random -> {
            double[] x = Simulated.series(rows, xMemory, random);
            double[] y = Simulated.series(rows, yMemory, random);
            Arrays.setAll(y, row -> y[row] * spread.applyAsDouble(x[row]));
            return new Table(List.of(new NumberColumn("x", x), new NumberColumn("y", y)));
        };
    }
}
