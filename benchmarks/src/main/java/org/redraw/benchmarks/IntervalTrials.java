package org.redraw.benchmarks;

import static org.redraw.benchmarks.Variates.LOG_NORMAL_MEAN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.math.Normal;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** Data on which the usual intervals of Bootstrap and Jackknife miss their level, and clean data beside them. */
final class IntervalTrials {
    private static final String DEFAULT = "bootstrap --columns x --replicates 399 ";
    private static final String AUTOMATIC = DEFAULT + "--interval automatic ";
    private static final String JACKKNIFE = "jackknife --columns x ";
    private static final String RATIO = "--statistic ratio-of-means --with y";
    private static final String CLUSTERS = "--scheme cluster --clusters c";
    private static final Cell LOG_NORMAL = (row, random) -> Variates.logNormal(random);
    private static final Cell EXPONENTIAL = (row, random) -> random.nextExponential();

    private final List<Trial> trials = new ArrayList<>();

    /** A column's value in a row. */
    private interface Cell {
        double draw(int row, SplittableRandom random);
    }

    private IntervalTrials() {}

    static TrialStudy study() {
        IntervalTrials all = new IntervalTrials();
        all.ratios();
        all.events();
        all.quantiles();
        all.strataAndClusters();
        all.skew();
        all.otherStatistics();
        all.schemes();
        return new TrialStudy(
                "interval-trials",
                "The default, automatic and double intervals of Bootstrap and Jackknife on hard and on clean data.",
                all.trials);
    }

    private void ratios() {
        add(
                "100 rows, the mean of y one error from 0",
                50,
                rows(100, normal(5, 10), normal(0.1, 1)),
                DEFAULT + RATIO,
                DEFAULT + RATIO + " --scheme poisson",
                JACKKNIFE + RATIO);
        add(
                "100 rows, the mean of y four errors from 0",
                12.5,
                rows(100, normal(5, 10), normal(0.4, 1)),
                DEFAULT + RATIO);
        add(
                "30 over 30 rows, the second mean one error from 0",
                10,
                twoSamples(30, normal(2, 1), 30, normal(0.2, 1)),
                DEFAULT + "--samples g --contrast ratio",
                DEFAULT + "--samples g --contrast ratio --statistic median");
        add(
                "50 rows, their mean 1.5 errors from 0",
                5,
                rows(50, normal(0.2, 1)),
                DEFAULT + "--statistic coefficient-of-variation");
        add("30 rows, x and y log-normal", 1, rows(30, LOG_NORMAL, LOG_NORMAL), AUTOMATIC + RATIO);
        add(
                "30 rows, x is y times a log-normal factor",
                Math.exp(0.125),
                random -> {
                    double[] y = Population.VERY_SKEWED.draw(30, random);
                    double[] x = Arrays.stream(y)
                            .map(each -> each * Math.exp(random.nextGaussian() / 2))
                            .toArray();
                    return new Table(List.of(new NumberColumn("x", x), new NumberColumn("y", y)));
                },
                AUTOMATIC + RATIO);
    }

    private void events() {
        add("50 rows, 2% events", 0.02, rows(50, event(0.02)), DEFAULT, DEFAULT + "--scheme poisson", JACKKNIFE);
        add("200 rows, 6% events", 0.06, rows(200, event(0.06)), DEFAULT, AUTOMATIC);
        add(
                "150 over 150 rows, 16% and 2% events",
                8, twoSamples(150, event(0.16), 150, event(0.02)), DEFAULT + "--samples g --contrast ratio");
        add(
                "30 against 300 rows, 5% events",
                0, twoSamples(30, event(0.05), 300, event(0.05)), DEFAULT + "--samples g");
        add(
                "30 clusters of 10 rows, 3% events at exponential rates",
                0.03,
                clusters(
                        30,
                        cluster -> 10,
                        SplittableRandom::nextExponential,
                        (rate, random) -> random.nextDouble() < 0.03 * rate ? 1 : 0),
                DEFAULT + CLUSTERS,
                JACKKNIFE + "--scheme delete-a-group --clusters c");
    }

    private void quantiles() {
        String median = DEFAULT + "--statistic median ";
        Cell rating = (row, random) -> Math.max(1, Math.min(5, Math.rint(3.4 + 1.2 * random.nextGaussian())));
        add(
                "60 five-point ratings",
                3,
                rows(60, rating),
                median,
                median + "--scheme smoothed",
                median + "--scheme m-out-of-n");
        add("25 five-point ratings", 3, rows(25, rating), median, median + "--scheme smoothed");
        add("200 against 200 five-point ratings", 0, twoSamples(200, rating, 200, rating), median + "--samples g");
        add(
                "200 normal rows, rounded to a quarter of their sd",
                0,
                rows(200, (row, random) -> Math.rint(0.45 + 4 * random.nextGaussian())),
                median,
                median + "--scheme smoothed",
                median + "--scheme m-out-of-n");
        add(
                "15 against 40 exponential rows",
                0,
                twoSamples(15, EXPONENTIAL, 40, EXPONENTIAL),
                AUTOMATIC + "--statistic median --samples g",
                AUTOMATIC + "--statistic quantile --quantile 0.9 --samples g");
    }

    private void strataAndClusters() {
        add(
                "strata of 100, 100 and 4 rows, the last with weight 50",
                0,
                rows(204, normal(0, 1), (row, random) -> row < 200 ? 1 : 50, (row, random) -> Math.floorDiv(row, 100)),
                DEFAULT + "--statistic weighted-mean --with y --strata g");
        add(
                "20 strata of 2 rows",
                0,
                rows(40, normal(0, 1), normal(0, 1), (row, random) -> row % 20),
                DEFAULT + "--strata g",
                DEFAULT + "--strata g --statistic median");
        add(
                "6 clusters of 10 rows",
                0,
                clusters(
                        6,
                        cluster -> 10,
                        SplittableRandom::nextGaussian,
                        (effect, random) -> effect + random.nextGaussian()),
                AUTOMATIC + CLUSTERS,
                AUTOMATIC + CLUSTERS + " --statistic median");
        Function<SplittableRandom, Table> many = clusters(
                40, cluster -> 20, SplittableRandom::nextGaussian, (effect, random) -> effect + random.nextGaussian());
        add("40 clusters of 20 rows", 0, many, DEFAULT + CLUSTERS + " --statistic median");
        add(
                "40 clusters of 20 rows",
                Math.sqrt(2) * Normal.quantile(0.95),
                many,
                DEFAULT + CLUSTERS + " --statistic quantile --quantile 0.95");
        add(
                "40 clusters of 20 rows, 2% events, mostly in a few",
                0.02,
                clusters(40, cluster -> 20, random -> Math.pow(random.nextDouble(), 49), Variates::event),
                DEFAULT + CLUSTERS);
        add(
                "12 clusters of 1 to 49 rows",
                0,
                clusters(
                        12,
                        cluster -> 1 + cluster * cluster * 2 / 5,
                        SplittableRandom::nextGaussian,
                        (effect, random) -> effect + random.nextGaussian()),
                AUTOMATIC + CLUSTERS);
    }

    private void skew() {
        Cell revenue = (row, random) -> random.nextDouble() < 0.1 ? LOG_NORMAL.draw(row, random) : 0;
        add(
                "revenue of 200 against 200 rows, 10% buy",
                0, twoSamples(200, revenue, 200, revenue), DEFAULT + "--samples g", AUTOMATIC + "--samples g");
        add(
                "revenue of 100 against 500 rows, 10% buy",
                0, twoSamples(100, revenue, 500, revenue), AUTOMATIC + "--samples g");
        Cell rarely = (row, random) -> random.nextDouble() < 0.04 ? Math.exp(1.2 * random.nextGaussian()) : 0;
        add(
                "revenue of 300 against 2,700 rows, 4% buy",
                0, twoSamples(300, rarely, 2700, rarely), DEFAULT + "--samples g --scheme poisson");
        add(
                "20 against 180 log-normal rows",
                0,
                twoSamples(20, LOG_NORMAL, 180, LOG_NORMAL),
                DEFAULT + "--samples g",
                DEFAULT + "--samples g --scheme poisson",
                AUTOMATIC + "--samples g");
        add(
                "150 pairs of amounts, 20% and 5% buy",
                0,
                rows(
                        150,
                        (row, random) -> Variates.event(0.2, random) * Variates.logNormal(random),
                        (row, random) -> 4 * Variates.event(0.05, random) * Variates.logNormal(random)),
                DEFAULT + "--with y");
        add(
                "revenue of 150 against 450 rows, 4% buy",
                0, twoSamples(150, rarely, 450, rarely), DEFAULT + "--samples g --contrast standardized");
        add(
                "revenue of 200 over 200 rows, 10% buy",
                1, twoSamples(200, revenue, 200, revenue), AUTOMATIC + "--samples g --contrast ratio");
        add(
                "300 rows, 98% zeros, else log-normal",
                0.02 * LOG_NORMAL_MEAN,
                rows(300, (row, random) -> random.nextDouble() < 0.02 ? LOG_NORMAL.draw(row, random) : 0),
                JACKKNIFE,
                JACKKNIFE + "--interval automatic");
        add(
                "30 log-normal rows",
                LOG_NORMAL_MEAN,
                rows(30, LOG_NORMAL),
                DEFAULT,
                DEFAULT + "--scheme poisson",
                AUTOMATIC,
                AUTOMATIC + "--scheme poisson",
                DEFAULT + "--interval double");
        add(
                "50 differences of log-normal values",
                0,
                rows(50, (row, random) -> {
                    double before = LOG_NORMAL.draw(row, random);
                    return before - LOG_NORMAL.draw(row, random);
                }),
                DEFAULT,
                AUTOMATIC);
    }

    private void otherStatistics() {
        String statistic = AUTOMATIC + "--statistic ";
        Function<SplittableRandom, Table> normal = rows(25, normal(0, 1), normal(0, 1));
        add(
                "25 normal rows",
                0,
                normal,
                JACKKNIFE,
                AUTOMATIC,
                AUTOMATIC + "--scheme parametric",
                DEFAULT + "--interval double",
                DEFAULT + "--interval double --statistic median",
                statistic + "trimmed-mean",
                statistic + "skewness",
                statistic + "kurtosis",
                statistic + "spearman --with y",
                statistic + "covariance --with y");
        add(
                "25 normal rows",
                1,
                normal,
                statistic + "sd",
                statistic + "variance",
                DEFAULT + "--interval double --statistic sd");
        add("25 normal rows", 2 * Normal.quantile(0.75), normal, statistic + "iqr");
        add("200 exponential rows", 2, rows(200, EXPONENTIAL), statistic + "skewness");
        add("25 exponential rows", 1, rows(25, EXPONENTIAL), statistic + "coefficient-of-variation");
        add("25 log-normal rows", Math.sqrt(Math.E * (Math.E - 1)), rows(25, LOG_NORMAL), statistic + "sd");
        add("8 against 12 normal rows", 0, twoSamples(8, normal(0, 1), 12, normal(0, 1)), AUTOMATIC + "--samples g");
        add(
                "20 over 20 exponential rows",
                1,
                twoSamples(20, EXPONENTIAL, 20, EXPONENTIAL),
                statistic + "sd --samples g --contrast ratio");
    }

    private void schemes() {
        add(
                "40 exponential rows",
                1,
                rows(40, EXPONENTIAL),
                Stream.of("balanced", "bayesian", "smoothed", "m-out-of-n", "subsampling")
                        .map(scheme -> DEFAULT + "--scheme " + scheme)
                        .toArray(String[]::new));
        add(
                "100 normal rows",
                0,
                rows(100, normal(0, 1)),
                DEFAULT + "--scheme m-out-of-n",
                DEFAULT + "--scheme subsampling");
        add(
                "50 clusters of 5 rows",
                0,
                clusters(
                        50,
                        cluster -> 5,
                        SplittableRandom::nextGaussian,
                        (effect, random) -> effect + random.nextGaussian()),
                DEFAULT + CLUSTERS);
    }

    private void add(String data, double truth, Function<SplittableRandom, Table> draw, String... commands) {
        Arrays.stream(commands).forEach(command -> trials.add(Trial.ofInterval(data, command.strip(), draw, 0, truth)));
    }

    /** The columns are x, y and g. */
    private static Function<SplittableRandom, Table> rows(int rows, Cell... cells) {
        return random -> new Table(IntStream.range(0, cells.length)
                .mapToObj(column -> Simulated.column(
                        "xyg".substring(column, column + 1), rows, row -> cells[column].draw(row, random)))
                .toList());
    }

    private static Function<SplittableRandom, Table> twoSamples(
            int firstRows, Cell first, int secondRows, Cell second) {
        return rows(
                firstRows + secondRows,
                (row, random) -> (row < firstRows ? first : second).draw(row, random),
                (row, random) -> 1,
                (row, random) -> row < firstRows ? 0 : 1);
    }

    private static Function<SplittableRandom, Table> clusters(
            int count,
            IntUnaryOperator size,
            ToDoubleFunction<SplittableRandom> effect,
            ToDoubleBiFunction<Double, SplittableRandom> value) {
        int[] owners = Simulated.owners(count, size);
        return random -> {
            double[] effects = Simulated.draws(count, () -> effect.applyAsDouble(random));
            return new Table(List.of(
                    Simulated.column("x", owners.length, row -> value.applyAsDouble(effects[owners[row]], random)),
                    Simulated.codes("c", owners)));
        };
    }

    private static Cell normal(double mean, double sd) {
        return (row, random) -> random.nextGaussian(mean, sd);
    }

    private static Cell event(double share) {
        return (row, random) -> Variates.event(share, random);
    }
}
