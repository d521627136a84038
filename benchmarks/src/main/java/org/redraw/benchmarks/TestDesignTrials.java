package org.redraw.benchmarks;

import static org.redraw.benchmarks.Simulated.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.redraw.benchmarks.Simulated.Row;
import org.redraw.engine.math.BinomialDraws;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** The two tests on clusters, series, counts, surveys, labels, composite statistics and families of comparisons. */
final class TestDesignTrials {
    private static final String COMMON = " --columns x --replicates 199";
    private static final String PERMUTE = "permutation-test --shift-interval never --enumerate never";
    private static final String SAMPLES = PERMUTE + " --samples g";
    private static final String BOOTSTRAP = "bootstrap-test --samples g";
    private static final String CLUSTERS = " --clusters c";
    private static final String SERIES = "permutation-test --with y --order-by t --statistic ";

    private final List<Trial> trials = new ArrayList<>();

    private TestDesignTrials() {}

    static Study study() {
        TestDesignTrials all = new TestDesignTrials();
        all.clusters();
        all.series();
        all.weights();
        all.composites();
        all.contrasts();
        all.families();
        return new TrialStudy(
                "test-design-trials",
                "Permutation Test and Bootstrap Test on clusters, series, counts, surveys, formulas and several samples.",
                all.trials);
    }

    private void clusters() {
        String permuted = SAMPLES + CLUSTERS;
        String drawn = BOOTSTRAP + CLUSTERS;
        add(
                "clean: 6 and 6 clusters of 15",
                clustered(1, false, 6, 6),
                permuted,
                permuted + " --statistic median",
                drawn);
        add(
                "clean: 12 and 12 clusters of 2 to 40",
                clustered(1, true, 12, 12),
                permuted,
                permuted + " --statistic rank-sum",
                drawn);
        add(
                "10 and 30 clusters of 2 to 40; sd 3 and 1",
                clustered(3, true, 10, 30),
                permuted,
                permuted + " --statistic mean",
                permuted + " --statistic rank-sum",
                permuted + " --statistic median",
                drawn);
        Row revenue =
                (sample, random) -> new double[] {Variates.event(0.05, random) * Math.exp(1.2 * random.nextGaussian())};
        add(
                "50 and 150 clusters of 3, 5% buy",
                samples(revenue, 150, 450).andThen(table -> SimulatedModels.labelled(table, 3)), drawn);
        add("5 and 15 clusters of 15; sd 3 and 1", clustered(3, false, 5, 15), permuted, drawn);
        add("8, 20, 20 clusters of 2 to 40; sd 3, 1, 1", clustered(3, true, 8, 20, 20), permuted);
        add("clean: 12 clusters of 2 to 40", clustered(1, true, 12), PERMUTE + CLUSTERS, "bootstrap-test" + CLUSTERS);
        add(
                "10 and 10 clusters; 3 labels whose shares vary",
                clustered(1, true, 10, 10).andThen(TestDesignTrials::inThirds),
                permuted + " --statistic chi-square");
        trials.add(Trial.ofInterval(
                "clean: 12 and 12 clusters of 2 to 40",
                "permutation-test --samples g" + CLUSTERS + COMMON,
                clustered(1, true, 12, 12),
                0,
                0));
    }

    private void series() {
        String shifts = SERIES + "pearson";
        String blocks = shifts + " --scheme blocks";
        add("clean: two series of 90 rows, each AR(0.6)", series(90, 0.6, 0), shifts, blocks, SERIES + "kendall");
        add("two series of 90 rows, each AR(0.9)", series(90, 0.9, 0), shifts, blocks);
        add("two series of 400 rows, each AR(0.9)", series(400, 0.9, 0), shifts, blocks);
        add("two random walks of 90 rows", series(90, 1, 0), shifts, blocks);
        add("two series of 200 rows, each a trend and noise", series(200, 0, 0.015), shifts);
    }

    private void weights() {
        String counts = " --counts y";
        add(
                "counts of 20,000 and 200,000 ratings; sd 1.4 and 0.9",
                ratings(1, 20_000, 200_000),
                SAMPLES + counts,
                SAMPLES + counts + " --statistic rank-sum",
                BOOTSTRAP + counts,
                BOOTSTRAP + counts + " --statistic median --inner-replicates 10");
        add(
                "clean: counts of 20,000 and 20,000 ratings",
                ratings(0, 20_000, 20_000),
                SAMPLES + counts + " --statistic chi-square");
        add(
                "clean: 8, 12, 16 rows; 3 labels",
                samples((sample, random) -> new double[] {random.nextInt(3), 1}, 8, 12, 16),
                SAMPLES + " --statistic chi-square");
        String survey = "bootstrap-test --sampling-weights y --strata s" + CLUSTERS;
        add(
                "clean: a survey of 10 strata of 2 clusters",
                survey(10),
                survey,
                survey + " --samples g",
                survey + " --statistic median");
    }

    private void composites() {
        String ratio = " --with y --statistic ratio-of-means";
        Row revenue = (sample, random) -> {
            double sessions = 1 + random.nextInt(sample == 0 ? 3 : 9);
            return new double[] {sessions * random.nextExponential(), sessions};
        };
        add(
                "revenue per session, 100 and 300 users; 2 and 5 sessions each",
                samples(revenue, 100, 300),
                SAMPLES + ratio,
                BOOTSTRAP + ratio);
        add(
                "revenue per session, 20 and 60 users; 2 and 5 sessions each",
                samples(revenue, 20, 60),
                SAMPLES + ratio,
                BOOTSTRAP + ratio);
        Row related = (sample, random) -> {
            double scale = sample == 0 ? 3 : 1;
            double x = random.nextGaussian();
            return new double[] {scale * x + 5 * sample, scale * (0.6 * x + 0.8 * random.nextGaussian())};
        };
        String pearson = " --with y --statistic pearson";
        add(
                "20 and 60 pairs, correlated 0.6; other means and spreads",
                samples(related, 20, 60),
                SAMPLES + pearson,
                SAMPLES + " --with y --statistic spearman",
                BOOTSTRAP + pearson);
        Row fanning = (sample, random) -> {
            double x = random.nextGaussian();
            return new double[] {x, x * random.nextGaussian()};
        };
        add("100 rows; sd of y is the size of x", samples(fanning, 100), PERMUTE + " --with y --statistic kendall");
        Row incomes = (sample, random) -> new double[] {(sample == 0 ? 3 : 1) * random.nextExponential(), 1};
        add(
                "30 and 90 exponential rows; means 3 and 1",
                samples(incomes, 30, 90),
                SAMPLES + " --statistic gini",
                SAMPLES + " --expression sd(x)/mean(x)",
                BOOTSTRAP + " --statistic gini",
                BOOTSTRAP + " --expression sd(x)/mean(x)");
    }

    private void contrasts() {
        String contrast = " --statistic mean --contrast ";
        for (String test : List.of(SAMPLES, BOOTSTRAP)) {
            add(
                    "20 and 60 rows; mean 10, sd 3 and 1",
                    spread(20, 60),
                    test + contrast + "standardized",
                    test + contrast + "relative-change",
                    test + contrast + "superiority");
            add(
                    "100 and 200 rows, 20% events",
                    samples((sample, random) -> new double[] {random.nextDouble() < 0.2 ? 1 : 0, 1}, 100, 200),
                    test + contrast + "odds-ratio");
        }
    }

    /** A family errs if any of its adjusted p-values rejects, or any of its intervals misses. */
    private void families() {
        String data = "15, 30, 30, 45 rows; sd 3, 1, 1, 1";
        for (String test : List.of(SAMPLES, BOOTSTRAP)) {
            for (String family : List.of("all-pairs", "against-rest")) {
                trials.add(new Trial(
                        data,
                        test + " --comparisons " + family + " --columns x --replicates 499",
                        spread(15, 30, 30, 45),
                        summary -> Verdict.ofFamily(
                                summary,
                                row -> summary.column("Adjusted P-Value").number(row) <= 0.05),
                        true));
            }
        }
        trials.add(new Trial(
                data,
                "permutation-test --samples g --comparisons all-pairs --columns x --replicates 499",
                spread(15, 30, 30, 45),
                summary -> Verdict.ofFamily(
                        summary, row -> Verdict.ofInterval(summary, row, 0).wrong()),
                false));
    }

    private void add(String data, Function<SplittableRandom, Table> draw, String... commands) {
        Arrays.stream(commands).forEach(command -> trials.add(Trial.ofTest(data, command + COMMON, draw, 0)));
    }

    /** The first sample has three times the sd of the others. */
    private static Function<SplittableRandom, Table> spread(int... sizes) {
        return samples((sample, random) -> new double[] {10 + (sample == 0 ? 3 : 1) * random.nextGaussian(), 1}, sizes);
    }

    /** Half of a row's variance is its cluster's. The first sample is multiplied by the factor. */
    private static Function<SplittableRandom, Table> clustered(double factor, boolean uneven, int... clusters) {
        return random -> {
            List<double[]> rows = new ArrayList<>();
            for (int sample = 0; sample < clusters.length; sample++) {
                for (int cluster = 0; cluster < clusters[sample]; cluster++) {
                    double level = random.nextGaussian();
                    for (int left = uneven ? random.nextInt(2, 41) : 15; left > 0; left--) {
                        rows.add(new double[] {
                            (sample == 0 ? factor : 1) * (level + random.nextGaussian()),
                            sample,
                            1000 * sample + cluster
                        });
                    }
                }
            }
            return Simulated.ofRows(rows, "x", "g", "c");
        };
    }

    private static Table inThirds(Table table) {
        double[] labels = IntStream.range(0, table.rowCount())
                .mapToDouble(table.column("x")::number)
                .map(x -> Math.abs(x) < 0.6 ? 0 : Math.signum(x))
                .toArray();
        return new Table(List.of(new NumberColumn("x", labels), table.column("g"), table.column("c")));
    }

    /** Two independent series, each with this autocorrelation and this rise from row to row. */
    private static Function<SplittableRandom, Table> series(int length, double memory, double slope) {
        return random -> {
            List<double[]> rows = new ArrayList<>();
            double first = memory < 1 ? 1 / Math.sqrt(1 - memory * memory) : 1;
            double x = first * random.nextGaussian();
            double y = first * random.nextGaussian();
            for (int time = 0; time < length; time++) {
                rows.add(new double[] {x + slope * time, y + slope * time, time});
                x = memory * x + random.nextGaussian();
                y = memory * y + random.nextGaussian();
            }
            return Simulated.ofRows(rows, "x", "y", "t");
        };
    }

    /** Ratings from 1 to 5, symmetric about 3, as a table of counts. So many of the samples are spread evenly. */
    private static Function<SplittableRandom, Table> ratings(int even, long... sizes) {
        return random -> {
            List<double[]> rows = new ArrayList<>();
            for (int sample = 0; sample < sizes.length; sample++) {
                double[] shares = sample < even
                        ? new double[] {0.2, 0.2, 0.2, 0.2, 0.2}
                        : new double[] {0.05, 0.2, 0.5, 0.2, 0.05};
                long left = sizes[sample];
                for (int rating = 0; rating < shares.length; rating++) {
                    double chance = shares[rating]
                            / Arrays.stream(shares, rating, shares.length).sum();
                    long count = BinomialDraws.draw(left, chance, random::nextLong);
                    rows.add(new double[] {rating + 1, (double) count, sample});
                    left -= count;
                }
            }
            return Simulated.ofRows(rows, "x", "y", "g");
        };
    }

    /** Each cluster has ten rows of both samples, with weights from 1 to 5. */
    private static Function<SplittableRandom, Table> survey(int strata) {
        return random -> {
            List<double[]> rows = new ArrayList<>();
            for (int cluster = 0; cluster < 2 * strata; cluster++) {
                double level = random.nextGaussian() / 2;
                int stratum = cluster / 2;
                for (int row = 0; row < 10; row++) {
                    rows.add(new double[] {
                        level + random.nextGaussian(), random.nextDouble(1, 5), random.nextInt(2), stratum, cluster
                    });
                }
            }
            return Simulated.ofRows(rows, "x", "y", "g", "s", "c");
        };
    }
}
