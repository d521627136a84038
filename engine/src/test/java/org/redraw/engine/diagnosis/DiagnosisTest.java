package org.redraw.engine.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.samples;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

class DiagnosisTest {
    private static String warnings(Table table, String options) {
        return String.join(
                " ",
                run(new Bootstrap(), table, "interval=percentile replicates=499 " + options)
                        .warnings());
    }

    private static long count(String warning, IntFunction<Table> data, String options) {
        return IntStream.range(0, 100)
                .filter(seed -> warnings(data.apply(seed), options).contains(warning))
                .count();
    }

    private static Table transformed(int seed, int rows, DoubleUnaryOperator change) {
        return oneSample(Arrays.stream(gaussian(seed, rows)).map(change).toArray());
    }

    @Test
    void wellBehavedDataRaiseNoWarning() {
        assertThat(count(":", seed -> oneSample(gaussian(seed, 30)), "")).isLessThanOrEqualTo(1);
        assertThat(count(":", seed -> oneSample(gaussian(seed, 200)), "statistic=mean,sd,median"))
                .isLessThanOrEqualTo(1);
        assertThat(count(":", seed -> transformed(seed, 100, z -> -Math.log(Normal.cumulative(z))), ""))
                .isLessThanOrEqualTo(5);
        assertThat(count(":", seed -> transformed(seed, 100, Math::rint), "")).isLessThanOrEqualTo(1);
    }

    @Test
    void aSmallSampleIsSentToTheAutomaticInterval() {
        assertThat(warnings(example("aircondit"), "")).contains("Small sample", "automatic");
        assertThat(warnings(transformed(1, 200, z -> z > 2 ? 1 : 0), "")).contains("Rare events", "automatic");
        assertThat(warnings(example("plantgrowth"), "scheme=cluster clusters=group"))
                .contains("30 equal clusters");
        assertThat(warnings(example("sleep"), "columns=extra strata=ID")).contains("Small strata", "automatic");
    }

    @Test
    void cauchyDataHaveHeavyTailsForTheMeanButNotForTheMedian() {
        IntFunction<Table> cauchy =
                seed -> transformed(seed, 500, z -> Math.tan(Math.PI * (Normal.cumulative(z) - 0.5)));
        assertThat(count("Heavy tails", cauchy, "")).isGreaterThanOrEqualTo(90);
        assertThat(warnings(cauchy.apply(1), "")).contains("median or a trimmed mean");
        assertThat(warnings(cauchy.apply(1), "statistic=median")).isEmpty();
    }

    @Test
    void aStronglySkewedMeanIsSentToTheAutomaticInterval() {
        // The powers of 2 up to 2^39 have a skewness of 4.4, which asks for 194 rows.
        Table powers = oneSample(
                IntStream.range(0, 40).mapToDouble(power -> Math.pow(2, power)).toArray());
        assertThat(warnings(powers, "")).contains("Strong skew", "automatic");
        assertThat(warnings(powers, "interval=studentized")).doesNotContain("automatic");
        assertThat(warnings(powers, "statistic=median")).doesNotContain("Strong skew");
        assertThat(warnings(transformed(1, 200, z -> z > 2 ? 1 : 0), "")).doesNotContain("Strong skew");
    }

    @Test
    void aFamilyFittedToFewRowsIsSentToTheAutomaticInterval() {
        String options = "scheme=parametric family=gamma ";
        assertThat(warnings(example("aircondit"), options)).contains("Small sample", "automatic");
        assertThat(warnings(example("aircondit"), options + "interval=studentized"))
                .doesNotContain("Small sample");
    }

    @Test
    void aSeriesOfFewBlocksIsFlagged() {
        assertThat(warnings(example("nile"), "columns=flow scheme=moving-block block-length=4"))
                .contains("fewer than 30 blocks");
        assertThat(warnings(example("nile"), "columns=flow scheme=moving-block block-length=3"))
                .doesNotContain("Small sample");
    }

    @Test
    void aLongTailThatSuitsAMeanIsTooHeavyForASpread() {
        assertThat(count(
                        "Heavy tails",
                        seed -> transformed(seed, 100, z -> -Math.log(Normal.cumulative(z))),
                        "statistic=sd"))
                .isGreaterThanOrEqualTo(70);
    }

    @Test
    void theBasicIntervalOfAQuantileIsSentToThePercentileOne() {
        assertThat(warnings(oneSample(gaussian(1, 200)), "statistic=median interval=basic"))
                .contains("reflecting", "percentile");
    }

    @Test
    void aTimeSeriesIsSentToTheBlockSchemes() {
        assertThat(warnings(example("nile"), "columns=flow")).contains("Dependence", "block schemes");
        assertThat(warnings(example("nile"), "columns=flow scheme=moving-block"))
                .doesNotContain("Dependence");
    }

    @Test
    void sortedRowsAreNotTakenForATimeSeries() {
        assertThat(warnings(oneSample(Arrays.stream(gaussian(1, 100)).sorted().toArray()), ""))
                .isEmpty();
    }

    @Test
    void outliersAreNamed() {
        double[] x = gaussian(1, 40);
        x[7] = 30;
        x[21] = -25;
        assertThat(warnings(oneSample(x), "")).contains("Outliers", "2 rows (Row7, Row21)", "median");
        assertThat(warnings(oneSample(x), "statistic=trimmed-mean")).isEmpty();
    }

    @Test
    void unsmoothStatisticsAreSentToOtherSchemes() {
        assertThat(warnings(oneSample(gaussian(1, 500)), "statistic=max")).contains("Unsmooth", "m-out-of-n");
        assertThat(warnings(oneSample(gaussian(1, 500)), "statistic=quantile quantile=0.99"))
                .contains("Unsmooth", "beyond this quantile");
        assertThat(warnings(oneSample(gaussian(1, 25)), "statistic=median")).isEmpty();
    }

    @Test
    void manyColumnsOnFewRowsAreSentToAdjustedTests() {
        Table wide = new Table(IntStream.range(0, 40)
                .mapToObj(index -> numbers("x" + index, gaussian(index, 30)))
                .toList());
        assertThat(warnings(wide, "")).contains("Many dimensions", "max-T");
    }

    @Test
    void aFamilyThatDoesNotFitIsReported() {
        assertThat(warnings(transformed(1, 200, Math::exp), "scheme=parametric"))
                .contains("fits these data badly");
        assertThat(warnings(transformed(1, 200, Math::exp), "scheme=parametric family=log-normal"))
                .doesNotContain("badly");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.3, 0.25, 1})
    void theTailShapeIsRecoveredFromExactQuantiles(double shape) {
        double[] excesses = IntStream.range(0, 2000)
                .mapToDouble(rank -> (Math.pow(1 - (rank + 0.5) / 2000, -shape) - 1) / shape)
                .toArray();
        assertThat(WildValues.paretoShape(excesses)).isCloseTo(shape, within(0.01));
    }

    @Test
    void aTableSortedByGroupsIsNoTimeSeriesUnlessItHasYears() {
        double[] x = gaussian(1, 90);
        Arrays.setAll(x, row -> x[row] + (row >= 30 && row < 60 ? 3 : 0));
        assertThat(warnings(oneSample(x), "")).isEmpty();
        Table dated = new Table(List.of(
                numbers("x", x),
                numbers("Year", IntStream.range(1900, 1990).asDoubleStream().toArray())));
        assertThat(warnings(dated, "columns=x")).contains("Dependence");
    }

    @Test
    void anAutoregressiveSeriesNearlyAlwaysWarns() {
        IntFunction<Table> series = seed -> {
            double[] x = gaussian(seed, 100);
            Arrays.setAll(x, row -> x[row] + (row > 0 ? 0.6 * x[row - 1] : 0));
            return oneSample(x);
        };
        assertThat(count("Dependence", series, "")).isGreaterThanOrEqualTo(95);
    }

    @Test
    void theLastColumnNamesTheWarningsOfEachRow() {
        Table summary = run(new Bootstrap(), example("aircondit"), "interval=percentile,automatic")
                .summary();
        Column last = summary.columns().get(summary.columns().size() - 1);
        assertThat(last.name()).isEqualTo("Warnings");
        assertThat(last.text(0)).contains("small-sample");
        assertThat(last.isMissing(1)).isTrue();
    }

    @Test
    void bcaWarnsBelowThirtyRowsOfOneSample() {
        // On 24 normal rows it covers 0.928, and on 2 × 24 more.
        assertThat(run(new Bootstrap(), oneSample(gaussian(1, 24)), "").warnings())
                .singleElement()
                .asString()
                .contains("fewer than 30 rows");
        assertThat(run(new Bootstrap(), samples(gaussian(1, 24), gaussian(2, 24)), "samples=g")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aSkewThatIsHarmlessInManyRowsWarnsInFew() {
        // The exponential's quantiles have a skewness of 1.53 at 30 rows and of 1.77 at 100; BCa covers 0.92 and 0.94.
        IntFunction<Table> exponential = rows -> oneSample(IntStream.range(0, rows)
                .mapToDouble(rank -> -Math.log((rank + 0.5) / rows))
                .toArray());

        assertThat(warnings(exponential.apply(30), "")).contains("Strong skew", "automatic");
        assertThat(warnings(exponential.apply(100), "")).isEmpty();
    }

    @Test
    void longTailsOnBothSidesMisleadBcaAlone() {
        // The quantiles of t with 3 degrees of freedom, on which BCa covers 0.91 and Student's interval 0.955.
        Table table = oneSample(IntStream.range(0, 50)
                .mapToDouble(rank -> StudentT.quantile((rank + 0.5) / 50, 3))
                .toArray());

        assertThat(run(new Bootstrap(), table, "").warnings())
                .singleElement()
                .asString()
                .contains("Heavy tails: BCa");
        assertThat(run(analysis("jackknife"), table, "columns=x").warnings()).isEmpty();
    }

    @Test
    void samplesOfUnequalSpreadAreNoLongTail() {
        IntFunction<Table> unequal = seed -> samples(
                gaussian(seed, 40),
                Arrays.stream(gaussian(100 + seed, 40)).map(z -> 10 * z).toArray());

        assertThat(IntStream.range(0, 100)
                        .filter(seed -> run(new Bootstrap(), unequal.apply(seed), "samples=g replicates=199")
                                .warnings()
                                .toString()
                                .contains("Heavy tails")))
                .hasSizeLessThan(5);
    }

    @Test
    void anIntervalOfAMedianThatFallsARankShortSaysHowOftenItHolds() {
        // R: 1 - 2 * pbinom(3, 13, 0.5) is 0.908, for the ranks 4 and 10.
        assertThat(run(new Bootstrap(), oneSample(gaussian(1, 13)), "statistic=median")
                        .warnings())
                .singleElement()
                .asString()
                .contains("in only 91%");
        assertThat(run(new Bootstrap(), oneSample(gaussian(1, 17)), "statistic=median")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aRareCombinationIsSeenUnderAnyTwoCodes() {
        double[] x = IntStream.range(0, 60).mapToDouble(row -> 1 + row % 2).toArray();
        double[] y = IntStream.range(0, 60)
                .mapToDouble(row -> row < 4 ? 2 - row % 2 : 1 + row % 2)
                .toArray();

        assertThat(warnings(new Table(List.of(numbers("x", x), numbers("y", y))), "statistic=pearson"))
                .contains("one combination");
    }

    @Test
    void aSmallSampleThatLacksItsTailTakesTheSkewOfTheOther() {
        double[] tame = Arrays.stream(gaussian(1, 20)).map(z -> 3 + z).toArray();
        double[] logNormal = IntStream.range(0, 180)
                .mapToDouble(rank -> Math.exp(Normal.quantile((rank + 0.5) / 180)))
                .toArray();

        assertThat(warnings(samples(tame, logNormal), "samples=g")).contains("Strong skew");
        assertThat(warnings(samples(tame, gaussian(2, 180)), "samples=g")).isEmpty();
    }

    @Test
    void sparsePairsWithFewAmountsOnOneSideAreRareEvents() {
        double[] before = IntStream.range(0, 150)
                .mapToDouble(row -> row % 7 == 0 ? 1 + row / 50.0 : 0)
                .toArray();
        double[] after = IntStream.range(0, 150)
                .mapToDouble(row -> row % 49 == 1 ? 30 : 0)
                .toArray();

        assertThat(run(
                                new Bootstrap(),
                                new Table(List.of(numbers("x", after), numbers("y", before))),
                                "columns=x with=y")
                        .warnings()
                        .toString())
                .contains("have an amount");
    }

    @Test
    void eventsInAFewOfManyClustersAreRareHoweverManyTheyAre() {
        Column clusters = numbers(
                "c",
                IntStream.range(0, 800).map(row -> row / 20).asDoubleStream().toArray());
        Function<IntPredicate, Table> events = holds -> new Table(List.of(
                numbers(
                        "x",
                        IntStream.range(0, 800)
                                .mapToDouble(row -> holds.test(row) ? 1 : 0)
                                .toArray()),
                clusters));
        String options = "scheme=cluster clusters=c interval=automatic";

        assertThat(warnings(events.apply(row -> row < 80 && row % 2 == 0), options))
                .contains("a few clusters hold most");
        assertThat(warnings(events.apply(row -> row % 30 == 0), options)).isEmpty();
    }
}
