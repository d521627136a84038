package org.redraw.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** The models beyond least squares, and mediation, with their default intervals. */
final class FitterTrials {
    private static final String BOOTSTRAP = "regression-bootstrap --replicates 399";
    private static final String JACKKNIFE = "regression-jackknife";
    private static final String CLUSTERS = BOOTSTRAP + " --scheme cluster-pairs --clusters c";
    private static final String LOGISTIC = " --model logistic";
    private static final String POISSON = " --model poisson";
    private static final String MEDIAN = " --model quantile";
    private static final String HUBER = " --model huber";
    private static final String REWEIGHTED = " --model reweighted";

    private final List<Trial> trials = new ArrayList<>();

    /** Draws a row's response from its x and from its cluster's effect, which is standard normal. */
    @FunctionalInterface
    private interface Response {
        double draw(double x, double effect, SplittableRandom random);
    }

    /** Rows in clusters of equal size. The first {@code treated} clusters have x = 1 and the others 0; without any, x is normal. */
    private record Layout(int clusters, int size, int treated, int covariates) {
        static Layout rows(int count, int covariates) {
            return new Layout(count, 1, 0, covariates);
        }

        static Layout groups(int treated, int count) {
            return new Layout(count, 1, treated, 0);
        }

        Table draw(Response response, SplittableRandom random) {
            int rows = clusters * size;
            double[] x = new double[rows];
            double[] y = new double[rows];
            for (int cluster = 0; cluster < clusters; cluster++) {
                double effect = random.nextGaussian();
                double level = treated == 0 ? random.nextGaussian() : cluster < treated ? 1 : 0;
                for (int row = cluster * size; row < (cluster + 1) * size; row++) {
                    x[row] = level;
                    y[row] = response.draw(level, effect, random);
                }
            }
            List<Column> columns = new ArrayList<>(List.of(new NumberColumn("x", x), new NumberColumn("y", y)));
            IntStream.range(0, covariates)
                    .forEach(index -> columns.add(new NumberColumn("z" + index, Population.NORMAL.draw(rows, random))));
            if (size > 1) {
                columns.add(Simulated.codes("c", rows, row -> row / size));
            }
            return new Table(columns);
        }
    }

    private FitterTrials() {}

    static TrialStudy study() {
        FitterTrials all = new FitterTrials();
        all.logistic();
        all.poisson();
        all.quantiles();
        all.robust();
        all.mediation();
        return new TrialStudy(
                "fitter-trials",
                "Logistic, Poisson, quantile, Huber and reweighted regression, and mediation.",
                List.copyOf(all.trials));
    }

    /** Judges the interval of x's coefficient. */
    private void slope(String data, Layout layout, Response response, double truth, String... commands) {
        Stream.of(commands)
                .forEach(command -> trials.add(Trial.ofInterval(
                        data, command + " --response y", random -> layout.draw(response, random), 1, truth)));
    }

    /** Judges the marginal effect of x, which is the only predictor. */
    private void margin(String data, Layout layout, Response response, double truth, String command) {
        trials.add(Trial.ofInterval(
                data + "; marginal effect",
                command + " --response y",
                random -> layout.draw(response, random),
                3,
                truth));
    }

    private static double chance(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }

    private static Response events(double intercept, double slope) {
        return (x, effect, random) -> Variates.event(chance(intercept + slope * x), random);
    }

    private void logistic() {
        slope("600 rows, 3 predictors", Layout.rows(600, 2), events(-0.5, 0.5), 0.5, BOOTSTRAP + LOGISTIC);
        slope(
                "60 rows, 5 predictors",
                Layout.rows(60, 4),
                events(-0.5, 1),
                1,
                BOOTSTRAP + LOGISTIC,
                JACKKNIFE + LOGISTIC);
        slope(
                "40 rows, strong effect",
                Layout.rows(40, 1),
                events(0, 2),
                2,
                BOOTSTRAP + LOGISTIC,
                JACKKNIFE + LOGISTIC + " --firth true");
        slope(
                "30 of 300 rows, 5% events",
                Layout.groups(30, 300), events(-3, 0), 0, BOOTSTRAP + LOGISTIC, JACKKNIFE + LOGISTIC + " --firth true");
        margin(
                "30 of 200 rows, 12% against 27%",
                Layout.groups(30, 200), events(-1, -1), chance(-2) - chance(-1), BOOTSTRAP + LOGISTIC);
        margin(
                "150 of 300 rows, 50% against 27%",
                Layout.groups(150, 300), events(-1, 1), 0.5 - chance(-1), BOOTSTRAP + LOGISTIC);
        Response shared = (x, effect, random) -> Variates.event(chance(effect - 1), random);
        slope("6 of 12 clusters × 20 rows", new Layout(12, 20, 6, 0), shared, 0, CLUSTERS + LOGISTIC);
        slope("50 clusters × 8 rows", new Layout(50, 8, 0, 0), shared, 0, CLUSTERS + LOGISTIC);
    }

    private void poisson() {
        Response plain = (x, effect, random) -> Variates.poisson(Math.exp(1 + 0.3 * x), random);
        Response dispersed =
                (x, effect, random) -> Variates.poisson(Math.exp(1 + 0.3 * x) * random.nextExponential(), random);
        slope("100 rows of Poisson counts", Layout.rows(100, 2), plain, 0.3, BOOTSTRAP + POISSON);
        slope(
                "30 rows of geometric counts",
                Layout.rows(30, 1),
                dispersed,
                0.3,
                BOOTSTRAP + POISSON,
                JACKKNIFE + POISSON);
        slope(
                "200 rows of geometric counts",
                Layout.rows(200, 1),
                dispersed,
                0.3,
                BOOTSTRAP + POISSON,
                JACKKNIFE + POISSON);
        slope("15 of 100 rows, geometric counts", Layout.groups(15, 100), dispersed, 0.3, BOOTSTRAP + POISSON);
        margin(
                "50 of 100 rows, geometric counts",
                Layout.groups(50, 100),
                dispersed,
                Math.exp(1.3) - Math.E,
                BOOTSTRAP + POISSON);
        slope(
                "200 rows, mean count 0.1",
                Layout.rows(200, 0),
                (x, effect, random) -> Variates.poisson(0.1 * Math.exp(0.3 * x), random),
                0.3,
                BOOTSTRAP + POISSON);
        slope(
                "8 of 16 clusters × 10 counts",
                new Layout(16, 10, 8, 0),
                (x, effect, random) -> Variates.poisson(Math.exp(1 + effect / 2), random),
                0,
                CLUSTERS + POISSON);
    }

    private static Response unequal() {
        return (x, effect, random) -> x + Math.exp(x / 2) * effect;
    }

    private void quantiles() {
        Response normal = (x, effect, random) -> x + effect;
        slope("50 normal rows", Layout.rows(50, 2), normal, 1, BOOTSTRAP + MEDIAN);
        slope("200 rows, spread rising with x", Layout.rows(200, 0), unequal(), 1, BOOTSTRAP + MEDIAN);
        slope(
                "12 of 60 rows, log-normal",
                Layout.groups(12, 60),
                (x, effect, random) -> Math.exp(effect),
                0,
                BOOTSTRAP + MEDIAN);
        slope("200 normal rows", Layout.rows(200, 0), normal, 1, BOOTSTRAP + MEDIAN + " --quantile 0.9");
        slope("20 of 100 normal rows", Layout.groups(20, 100), normal, 1, BOOTSTRAP + MEDIAN + " --quantile 0.95");
        slope(
                "100 of 200 ratings from 1 to 5",
                Layout.groups(100, 200),
                (x, effect, random) -> random.nextInt(1, 6),
                0,
                BOOTSTRAP + MEDIAN);
        slope(
                "20 clusters × 10 rows",
                new Layout(20, 10, 0, 0),
                (x, effect, random) -> effect + random.nextGaussian(),
                0,
                CLUSTERS + MEDIAN);
    }

    private void robust() {
        slope(
                "30 normal rows",
                Layout.rows(30, 1),
                (x, effect, random) -> x + effect,
                1,
                BOOTSTRAP + HUBER,
                JACKKNIFE + HUBER,
                BOOTSTRAP + REWEIGHTED);
        slope(
                "60 rows, Cauchy errors",
                Layout.rows(60, 0),
                (x, effect, random) -> x + effect / random.nextGaussian(),
                1,
                BOOTSTRAP + HUBER,
                JACKKNIFE + HUBER);
        slope(
                "80 rows, spread rising with x",
                Layout.rows(80, 0),
                unequal(),
                1,
                BOOTSTRAP + HUBER,
                BOOTSTRAP,
                BOOTSTRAP + REWEIGHTED,
                JACKKNIFE + REWEIGHTED);
    }

    private void mediation() {
        mediated("50 rows, paths 0.5 and 0.5", 50, 0.5, 0.5, BOOTSTRAP, JACKKNIFE);
        mediated("25 rows, paths 0.5 and 0.5", 25, 0.5, 0.5, BOOTSTRAP);
        mediated("100 rows, paths 0 and 0.6", 100, 0, 0.6, BOOTSTRAP);
        mediated("100 rows, paths 0.2 and 0.2", 100, 0.2, 0.2, BOOTSTRAP, JACKKNIFE);
    }

    /** Judges the indirect effect. */
    private void mediated(String data, int rows, double toMediator, double toResponse, String... commands) {
        Function<SplittableRandom, Table> draw = random -> {
            double[] x = Population.NORMAL.draw(rows, random);
            double[] mediator = Arrays.stream(x)
                    .map(value -> toMediator * value + random.nextGaussian())
                    .toArray();
            double[] y = IntStream.range(0, rows)
                    .mapToDouble(row -> 0.3 * x[row] + toResponse * mediator[row] + random.nextGaussian())
                    .toArray();
            return new Table(
                    List.of(new NumberColumn("x", x), new NumberColumn("m", mediator), new NumberColumn("y", y)));
        };
        Stream.of(commands)
                .forEach(command -> trials.add(Trial.ofInterval(
                        data, command + " --mediator m --response y", draw, 0, toMediator * toResponse)));
    }
}
