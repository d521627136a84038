package org.redraw.engine.poisson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.ChiSquare.assertDrawsFit;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.settings;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Host;
import org.redraw.engine.Plan;
import org.redraw.engine.Result;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.sample.Measurements;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Batches;

class PoissonBootstrapTest {
    private static final Bootstrap BOOTSTRAP = new Bootstrap();
    private static final int POINTS = 30;
    private static final int ROWS = 2 * Cell.BLOCK + 500;

    static Stream<Statistic> sumStatistics() {
        return Statistic.estimators().stream()
                .filter(each -> StatisticSpec.of(each).sums().isPresent());
    }

    /** Positive, skewed and correlated; x is whole for the proportion. */
    private static Table skewed(int rows, Statistic statistic) {
        double[] x = Arrays.stream(gaussian(1, rows))
                .map(z -> statistic == Statistic.PROPORTION ? Math.rint(z) : Math.exp(z / 2))
                .toArray();
        double[] y = gaussian(2, rows);
        Arrays.setAll(y, row -> 30 * x[row] + 50 * Math.exp(y[row] / 2));
        return table(numbers("x", x), numbers("y", y));
    }

    private static String options(Statistic statistic) {
        return "columns=x statistic=" + statistic.word() + (statistic.is(Statistic.Trait.TWO_COLUMNS) ? " with=y" : "")
                + (statistic == Statistic.PROPORTION ? " value=1" : "");
    }

    private static Result poisson(Table table, String options) {
        return run(BOOTSTRAP, table, "scheme=poisson " + options);
    }

    private static double[] weights(int rows, int replicate) {
        double[] weights = new double[rows];
        double[] block = new double[Cell.BLOCK];
        for (int start = 0; start < rows; start += Cell.BLOCK) {
            int size = Math.min(Cell.BLOCK, rows - start);
            PoissonWeights.fill(
                    PoissonWeights.ofBlock(RandomStream.of(1), start / Cell.BLOCK)
                            .generator(replicate),
                    block,
                    size);
            System.arraycopy(block, 0, weights, start, size);
        }
        return weights;
    }

    private static List<List<String>> cells(Table table) {
        return table.spec().names().stream().map(name -> textsIn(table, name)).toList();
    }

    static Map<Integer, Double> poissonOdds(int lumpedFrom) {
        PoissonDistribution exact = new PoissonDistribution(1);
        return IntStream.rangeClosed(0, lumpedFrom)
                .boxed()
                .collect(Collectors.toMap(
                        count -> count,
                        count -> count < lumpedFrom
                                ? exact.probability(count)
                                : 1 - exact.cumulativeProbability(count - 1)));
    }

    @Test
    void weightsArePoissonFarIntoTheTail() {
        double[] weights = weights(3_000_000, 0);
        assertDrawsFit(poissonOdds(8), weights.length, row -> Math.min(8, (int) weights[row]));
    }

    @Test
    void weightsAreIndependentAcrossRowsBlocksAndReplicates() {
        int draws = 200_000;
        double[] first = weights(2 * draws + Cell.BLOCK, 0);
        double[] second = weights(2 * draws, 1);
        Map<List<Integer>, Double> odds = new HashMap<>();
        poissonOdds(3).forEach((a, p) -> poissonOdds(3).forEach((b, q) -> odds.put(List.of(a, b), p * q)));
        BiFunction<Double, Double, List<Integer>> pair =
                (a, b) -> List.of(Math.min(3, a.intValue()), Math.min(3, b.intValue()));
        assertDrawsFit(odds, draws, draw -> pair.apply(first[2 * draw], first[2 * draw + 1]));
        assertDrawsFit(odds, draws, draw -> pair.apply(first[draw], second[draw]));
        assertDrawsFit(odds, Cell.BLOCK, draw -> pair.apply(first[draw], first[draw + Cell.BLOCK]));
    }

    @ParameterizedTest
    @MethodSource("sumStatistics")
    void eachReplicateIsTheInMemoryStatisticUnderTheSameWeights(Statistic statistic) {
        for (int rows : new int[] {3, ROWS}) {
            Table table = skewed(rows, statistic);
            Result result = poisson(table, options(statistic) + " replicates=60");
            Estimate estimate = estimate(table, statistic);
            assertThat(number(result, "Estimate")).isCloseTo(estimate.value(), withinPercentage(1e-9));
            double[] replicates = numbersIn(result.replicates(), "Value");
            assertThat(replicates).hasSize(60);
            for (int replicate = 0; replicate < replicates.length; replicate++) {
                double expected = estimate.snap(estimate.estimator().evaluate(weights(rows, replicate)));
                assertThat(replicates[replicate])
                        .isCloseTo(expected, within(Double.isNaN(expected) ? 0 : 1e-10 * (1 + Math.abs(expected))));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("sumStatistics")
    void theAccelerationIsThatOfTheInMemoryStatisticsDerivatives(Statistic statistic) {
        Table points = skewed(POINTS, statistic);
        double[] x = repeated(numbersIn(points, "x"), 300);
        double[] y = repeated(numbersIn(points, "y"), 300);
        Table table = table(numbers("x", x), numbers("y", y));
        Estimator estimator = estimate(table, statistic).estimator();
        assertThat(number(poisson(table, options(statistic) + " replicates=2"), "Acceleration"))
                .isCloseTo(acceleration(estimator, 300), withinPercentage(1e-3));
    }

    private static double[] repeated(double[] points, int copies) {
        return IntStream.range(0, points.length * copies)
                .mapToDouble(row -> points[row / copies])
                .toArray();
    }

    /** From central differences in the weights, for samples that repeat each of their points this often. */
    private static double acceleration(Estimator estimator, int... copies) {
        double[] weights = Vectors.ones(POINTS * Arrays.stream(copies).sum());
        double squares = 0;
        double cubes = 0;
        int start = 0;
        for (int times : copies) {
            double[] slopes = new double[POINTS];
            for (int point = 0; point < POINTS; point++, start += times) {
                weights[start] = 1.02;
                slopes[point] = estimator.evaluate(weights);
                weights[start] = 0.98;
                slopes[point] -= estimator.evaluate(weights);
                weights[start] = 1;
            }
            double mean = Arrays.stream(slopes).average().orElseThrow();
            for (double slope : slopes) {
                squares += times * Math.pow(slope - mean, 2);
                cubes += times * Math.pow(slope - mean, 3);
            }
        }
        return cubes / (6 * Math.pow(squares, 1.5));
    }

    private static Estimate estimate(Table table, Statistic statistic) {
        int rows = table.rowCount();
        StatisticSpec spec =
                StatisticSpec.of(statistic, settings(BOOTSTRAP, options(statistic)), StatisticOptions.VALUE);
        double[] x = Measurements.first(
                table, spec, table.column("x"), IntStream.range(0, rows).toArray());
        double[] y = statistic.is(Statistic.Trait.TWO_COLUMNS) ? numbersIn(table, "y") : Vectors.ones(rows);
        return Estimate.of(spec, new Values(x, y, 0, rows));
    }

    @ParameterizedTest
    @CsvSource({
        "mean,difference",
        "mean,ratio",
        "sd,difference",
        "variance,ratio",
        "sum,difference",
        "geometric-mean,difference",
        "coefficient-of-variation,ratio",
        "skewness,difference",
        "kurtosis,difference"
    })
    void twoSamplesAgreeWithTheOrdinaryScheme(String statistic, String contrast) {
        Table table = samples(
                repeated(
                        Arrays.stream(gaussian(3, POINTS))
                                .map(z -> Math.exp(z / 4))
                                .toArray(),
                        150),
                repeated(
                        Arrays.stream(gaussian(4, POINTS))
                                .map(z -> 2 * Math.exp(z / 5))
                                .toArray(),
                        90));
        String options = "samples=g replicates=1000 statistic=" + statistic + " contrast=" + contrast;
        Result ordinary = run(BOOTSTRAP, table, options);
        Result result = poisson(table, options);
        assertThat(text(result, "Term")).isEqualTo(text(ordinary, "Term"));
        assertThat(number(result, "Estimate")).isCloseTo(number(ordinary, "Estimate"), withinPercentage(1e-8));
        Settings settings = settings(BOOTSTRAP, options);
        int rows = table.rowCount();
        Estimator estimator = StatisticSpec.of(
                        settings.get(BootstrapOptions.STATISTIC).get(0), settings, StatisticOptions.VALUE)
                .bind(new Values(numbersIn(table, "x"), Vectors.ones(rows), 0, 150 * POINTS, rows));
        assertThat(number(result, "Acceleration")).isCloseTo(acceleration(estimator, 150, 90), withinPercentage(1e-3));
        // Each has a Monte Carlo error of 2.2%.
        assertThat(number(result, "Std. Error")).isCloseTo(number(ordinary, "Std. Error"), withinPercentage(12));
    }

    /** Given its total W, a Poisson resample is W ordinary draws, so its mean has the variance s² E(1/W). */
    @Test
    void theStandardErrorsOfMeanAndSumHaveAClosedForm() {
        Table table = oneSample(1, 2, 3, 4, 10);
        PoissonDistribution total = new PoissonDistribution(5);
        double inverse = IntStream.range(1, 60)
                        .mapToDouble(w -> total.probability(w) / w)
                        .sum()
                / (1 - Math.exp(-5));
        Result result = poisson(table, "statistic=mean,sum replicates=200000 replicates-table=false");
        assertThat(number(result, "Std. Error", 0)).isCloseTo(Math.sqrt(10 * inverse), withinPercentage(0.7));
        assertThat(number(result, "Std. Error", 1)).isCloseTo(5 * Math.sqrt(10 * inverse), withinPercentage(0.7));
        assertThat(number(result, "Undefined Replicates")).isCloseTo(200_000 * Math.exp(-5), within(140.0));
        // The deviations -3, -2, -1, 0 and 6 have squares that add to 50 and cubes that add to 180.
        assertThat(number(result, "Acceleration")).isCloseTo(180 / (6 * Math.pow(50, 1.5)), within(1e-14));
        assertThat(text(result, "Method")).isEqualTo("Poisson bootstrap");
        assertThat(text(result, "Notes")).contains("Small sample", "did not run");
    }

    @Test
    void aTinySpreadNearABillionKeepsItsDigits() {
        // Multiples of 2^-22, which adding a billion does not round.
        double[] small = Arrays.stream(gaussian(5, ROWS))
                .map(z -> Math.rint(2000 * Math.exp(z / 2)) / (1 << 22))
                .toArray();
        double[] large = Arrays.stream(small).map(value -> 1e9 + value).toArray();
        String options = "statistic=variance,skewness,kurtosis,mean replicates=200";
        Result near = poisson(oneSample(small), options);
        Result far = poisson(oneSample(large), options);
        for (int row = 0; row < 3; row++) {
            for (String column : List.of("Estimate", "Acceleration")) {
                assertThat(number(far, column, row)).isCloseTo(number(near, column, row), withinPercentage(1e-9));
            }
            assertThat(number(far, "Std. Error", row))
                    .isCloseTo(number(near, "Std. Error", row), withinPercentage(1e-3));
        }
        assertThat(number(far, "Estimate", 3) - 1e9).isCloseTo(number(near, "Estimate", 3), within(2 * Math.ulp(1e9)));
        assertThat(number(far, "Std. Error", 3)).isCloseTo(number(near, "Std. Error", 3), withinPercentage(1));
    }

    @Test
    void aWildFirstRowCostsTheReplicatesWithoutItNoDigits() {
        double[] x = gaussian(6, ROWS);
        x[0] = 1e12;
        double[] variances = numbersIn(
                poisson(oneSample(x), "statistic=variance replicates=40").replicates(), "Value");
        double[] without =
                Arrays.stream(variances).filter(variance -> variance < 1e10).toArray();
        assertThat(without).hasSizeGreaterThan(5);
        Arrays.stream(without).forEach(variance -> assertThat(variance).isCloseTo(1, within(0.1)));
    }

    /** Two groups and three samples, with gaps in every column. */
    private static Table mixed() {
        int rows = 30_000;
        double[] x = gaussian(7, rows);
        IntStream.range(0, 30).forEach(gap -> x[997 * gap] = Double.NaN);
        return table(
                numbers("x", x),
                numbers("y", gaussian(8, rows)),
                texts(
                        "g",
                        IntStream.range(0, rows)
                                .mapToObj(row -> row % 1001 == 0 ? null : "abc".substring(row % 3, row % 3 + 1))
                                .toArray(String[]::new)),
                numbers(
                        "h",
                        IntStream.range(0, rows)
                                .mapToDouble(row -> row == 77 ? Double.NaN : row % 7 == 0 ? 10 : 9)
                                .toArray()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "statistic=mean,kurtosis group=h samples=g reference=b",
                "statistic=pearson,covariance group=g,h",
                "columns=x samples=g labels=a,c first-replicate=41"
            })
    void neitherThreadsNorBatchesChangeADigit(String options) {
        Table table = mixed();
        Plan plan = BOOTSTRAP.plan(table.spec(), settings(BOOTSTRAP, "scheme=poisson replicates=80 " + options));
        Result whole = plan.run(table, Host.withThreads(1));
        for (double bytesPerRow : new double[] {300, 20_000}) {
            Batches batches = new Batches(table, bytesPerRow);
            Result streamed = plan.run(batches, Host.withThreads(5));
            assertThat(batches.largestBatch()).isLessThan(table.rowCount() / 4);
            assertThat(cells(streamed.summary())).isEqualTo(cells(whole.summary()));
            assertThat(cells(streamed.replicates())).isEqualTo(cells(whole.replicates()));
        }
    }

    @Test
    void resultsAreNamedOrderedAndCountedAsInMemory() {
        String options = "statistic=mean,sd group=h samples=g reference=b replicates=20";
        Result ordinary = run(BOOTSTRAP, mixed(), options);
        Result result = poisson(mixed(), options);
        for (String column : List.of("Group", "Term", "Statistic", "Rows")) {
            assertThat(textsIn(result.summary(), column)).isEqualTo(textsIn(ordinary.summary(), column));
        }
        for (int row = 0; row < result.summary().rowCount(); row++) {
            double expected = number(ordinary, "Estimate", row);
            assertThat(number(result, "Estimate", row)).isCloseTo(expected, within(1e-12));
            for (String sentence : text(ordinary, "Notes", row).split("(?<=\\.) ", -1)) {
                if (sentence.matches("(Left out|Sample|No complete).*")) {
                    assertThat(text(result, "Notes", row)).contains(sentence);
                }
            }
        }
    }

    @Test
    void columnsShareTheirRowsWeightsDespiteGaps() {
        double[] x = gaussian(9, 50);
        double[] gappy = x.clone();
        gappy[0] = Double.NaN;
        x[0] = 0;
        Result result = poisson(table(numbers("x", x), numbers("gappy", gappy)), "replicates=10");
        double[] values = numbersIn(result.replicates(), "Value");
        for (int replicate = 0; replicate < 10; replicate++) {
            double[] weights = weights(50, replicate);
            double total = Arrays.stream(weights).sum();
            assertThat(values[10 + replicate] * (total - weights[0]))
                    .isCloseTo(values[replicate] * total, within(1e-12));
        }
    }

    @Test
    void aShardHoldsItsStretchOfTheWholeRunsReplicates() {
        Table table = skewed(ROWS, Statistic.SD);
        double[] whole =
                numbersIn(poisson(table, "columns=x statistic=sd replicates=50").replicates(), "Value");
        Result shard = poisson(table, "columns=x statistic=sd replicates=20 first-replicate=31");
        assertThat(numbersIn(shard.replicates(), "Value")).containsExactly(Arrays.copyOfRange(whole, 30, 50));
    }

    @Test
    void anIntervalThatTheSumsCannotGiveIsReplacedWithANote() {
        Result studentized = poisson(oneSample(gaussian(1, 100)), "interval=studentized replicates=99");
        assertThat(text(studentized, "Interval")).isEqualTo("BCa");
        assertThat(text(studentized, "Notes")).contains("studentized interval is not valid");
        double[] x = gaussian(1, 100);
        double[] y = gaussian(2, 100);
        Arrays.setAll(y, row -> x[row] + 1e-5 * y[row]);
        Result collinear = poisson(table(numbers("x", x), numbers("y", y)), "statistic=pearson replicates=99");
        assertThat(text(collinear, "Interval")).isEqualTo("BC");
        assertThat(text(collinear, "Notes")).contains("too few digits");
    }

    @Test
    void oneBadValueSinksOnlyItsOwnResult() {
        double[] bad = Vectors.ones(ROWS);
        bad[5000] = -1;
        Table table = table(numbers("bad", bad), numbers("constant", Vectors.ones(ROWS)));
        Result result = BOOTSTRAP
                .plan(table.spec(), settings(BOOTSTRAP, "scheme=poisson statistic=geometric-mean replicates=20"))
                .run(new Batches(table, 2000), Host.withThreads(1));
        assertThat(number(result, "Estimate", 0)).isNaN();
        assertThat(text(result, "Notes", 0)).contains("is -1 in row 'Row5000'");
        assertThat(number(result, "Lower", 1)).isEqualTo(1);
        assertThat(text(result, "Notes", 1)).contains("All replicates are equal");
    }

    @Test
    void whatOnePassCannotDoIsRefused() {
        Table table = mixed();
        assertThatThrownBy(() -> poisson(table, "statistic=median")).hasMessageContaining("Use 'ordinary'");
        assertThatThrownBy(() -> poisson(table, "strata=g")).hasMessageContaining("'strata' applies only");
        assertThatThrownBy(() -> BOOTSTRAP
                        .plan(table.spec(), settings(BOOTSTRAP, "scheme=poisson columns=x missing=fail"))
                        .run(new Batches(table, 2000), Host.withThreads(1)))
                .hasMessageContaining("missing value in row 'Row0'");
    }
}
