package org.redraw.engine.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Result;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.inference.IntervalFormulas;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.table.Table;

class BootstrapIntervalsTest {
    private static final String ALL = "interval=normal,basic,percentile,bc,bca,studentized";

    private static Result bootstrap(Table table, String options) {
        return run(new Bootstrap(), table, options);
    }

    // R: boot.ci(b, L = L), with b <- boot(data, statistic, R = 199999) and L <- empinf(b, type = "jack"). For city's
    // BCa
    // row, L - mean(L): see the next test.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aircondit | mean | hours | normal | 108.083333333 | -0.050957 | 37.621 | 34.398 | 181.87
            aircondit | mean | hours | basic | 108.083333333 | -0.050957 | 37.621 | 25.417 | 169.5
            aircondit | mean | hours | studentized | 108.083333333 | -0.050957 | 37.621 | 47.175 | 292.61
            aircondit | mean | hours | percentile | 108.083333333 | -0.050957 | 37.621 | 46.667 | 190.75
            aircondit | mean | hours | bca | 108.083333333 | -0.050957 | 37.621 | 57 | 225.58
            city | ratio-of-means | x,u | normal | 1.5203125 | 0.039583 | 0.22184 | 1.0459 | 1.9155
            city | ratio-of-means | x,u | basic | 1.5203125 | 0.039583 | 0.22184 | 0.93162 | 1.7899
            city | ratio-of-means | x,u | percentile | 1.5203125 | 0.039583 | 0.22184 | 1.2507 | 2.109
            city | ratio-of-means | x,u | bca | 1.5203125 | 0.039583 | 0.22184 | 1.245901 | 2.091518
            cd4 | pearson | baseline,oneyear | normal | 0.723165367892 | -0.0062707 | 0.091309 | 0.55047 | 0.9084
            cd4 | pearson | baseline,oneyear | basic | 0.723165367892 | -0.0062707 | 0.091309 | 0.58473 | 0.94155
            cd4 | pearson | baseline,oneyear | percentile | 0.723165367892 | -0.0062707 | 0.091309 | 0.50478 | 0.8616
            cd4 | pearson | baseline,oneyear | bca | 0.723165367892 | -0.0062707 | 0.091309 | 0.50393 | 0.86113
            """)
    void resultsMeetRsWithinMonteCarloError(ArgumentsAccessor row) {
        int replicates = 199_999;
        Result result = bootstrap(
                example(row.getString(0)),
                "statistic=%s columns=%s interval=%s replicates=%d replicates-table=false"
                        .formatted(row.get(1), row.get(2), row.get(3), replicates));
        // Three standard errors of the difference of two such runs.
        double reach = 3 * Math.sqrt(2);
        double meanError = row.getDouble(6) / Math.sqrt(replicates);
        assertThat(number(result, "Estimate")).isCloseTo(row.getDouble(4), within(1e-9));
        assertThat(number(result, "Bias")).isCloseTo(row.getDouble(5), within(reach * meanError));
        assertThat(number(result, "Std. Error")).isCloseTo(row.getDouble(6), within(reach * meanError));
        assertThat(number(result, "Corrected Estimate")).isEqualTo(number(result, "Estimate") - number(result, "Bias"));
        assertThat(number(result, "Lower"))
                .isCloseTo(row.getDouble(7), within(reach * number(result, "Lower MC Error")));
        assertThat(number(result, "Upper"))
                .isCloseTo(row.getDouble(8), within(reach * number(result, "Upper MC Error")));
        assertThat(number(result, "Upper MC Error")).isLessThan(0.03 * row.getDouble(6));
    }

    /** R's empinf leaves the jackknife values uncentred, which for city turns Efron's -0.0112 into this acceleration. */
    @Test
    void withRsAccelerationTheReplicatesGiveRsBcaInterval() {
        Result result = bootstrap(example("city"), "statistic=ratio-of-means columns=x,u replicates=199999");
        Distribution replicates = new Distribution(numbersIn(result.replicates(), "Value"));
        Limits limits =
                IntervalFormulas.bca(1.5203125, -0.0214391994743, replicates, new Tails(0.95, Alternative.TWO_SIDED));
        assertThat(limits.lower().value())
                .isCloseTo(1.2415, within(3 * Math.sqrt(2) * limits.lower().monteCarloError()));
        assertThat(limits.upper().value())
                .isCloseTo(2.0729, within(3 * Math.sqrt(2) * limits.upper().monteCarloError()));
    }

    @Test
    void reportedMonteCarloErrorsAreTheSpreadOverSeeds() {
        List<Result> runs = IntStream.range(0, 300)
                .mapToObj(seed -> bootstrap(
                        example("aircondit"), ALL + " level=0.9 replicates=1999 replicates-table=false seed=" + seed))
                .toList();
        for (int index = 0; index < 6; index++) {
            int row = index;
            for (String end : List.of("Lower", "Upper")) {
                double spread = new Distribution(runs.stream()
                                .mapToDouble(result -> number(result, end, row))
                                .toArray())
                        .sd();
                double reported = runs.stream()
                        .mapToDouble(result -> number(result, end + " MC Error", row))
                        .average()
                        .orElseThrow();
                assertThat(reported)
                        .as(text(runs.get(0), "Interval", row) + " " + end)
                        .isCloseTo(spread, withinPercentage(15));
            }
        }
    }

    @Test
    void theReplicatesNeededBringTheWantedPrecision() {
        Table table = oneSample(gaussian(1, 50));
        long needed = (long) number(bootstrap(table, "interval=percentile precision=0.01"), "Replicates Needed");
        // A normal 2.5% quantile has the error 2.671 sd over the root of the replicates.
        assertThat((double) needed).isCloseTo(Math.pow(2.671 / 0.01, 2), withinPercentage(50));
    }

    @ParameterizedTest
    @CsvSource({"7, 5", "0.1, 7"})
    void constantDataGiveAPointWithANote(double value, int rows) {
        Result result = bootstrap(
                oneSample(DoubleStream.generate(() -> value).limit(rows).toArray()),
                ALL + " statistic=mean,median,geometric-mean replicates=99");
        assertThat(numbersIn(result.summary(), "Std. Error")).containsOnly(0);
        assertThat(numbersIn(result.summary(), "Bias")).containsOnly(0);
        assertThat(numbersIn(result.summary(), "Lower")).containsOnly(value);
        assertThat(numbersIn(result.summary(), "Upper")).containsOnly(value);
        assertThat(textsIn(result.summary(), "Notes")).allMatch(notes -> notes.contains("All replicates are equal"));
    }

    @Test
    void anAccelerationOfZeroOverZeroIsZeroAndSaysSo() {
        Result result = bootstrap(oneSample(1, 2, 5, 5, 5, 8, 9), "statistic=median");
        assertThat(number(result, "Acceleration")).isZero();
        assertThat(text(result, "Notes")).contains("0/0");
        assertThat(number(result, "Lower")).isBetween(1.0, 5.0);
    }

    @Test
    void bcaWorksWithFewerReplicatesThanRowsAndWarnsOfExtremeEnds() {
        Result result = bootstrap(oneSample(gaussian(3, 300)), "replicates=199");
        assertThat(number(result, "Estimate")).isStrictlyBetween(number(result, "Lower"), number(result, "Upper"));
        assertThat(result.warnings()).singleElement().asString().contains("extreme order statistics");
    }

    /** The acceleration of a mean is the skewness over six times the root of n. */
    @Test
    void bcaForTheMeanOfTwoMillionRowsTakesNoQuadraticJackknife() {
        int rows = 2_000_000;
        Result result = bootstrap(
                oneSample(IntStream.range(0, rows)
                        .mapToDouble(row -> row % 5 == 0 ? 1 : 0)
                        .toArray()),
                "replicates=20");
        assertThat(number(result, "Acceleration")).isCloseTo(1.5 / (6 * Math.sqrt(rows)), withinPercentage(1e-6));
    }

    @Test
    void aStatisticWithoutAShortcutTakesAGroupedJackknife() {
        Result result = bootstrap(
                table(
                        numbers("x", gaussian(1, 5000)),
                        numbers("y", gaussian(2, 5000)),
                        numbers(
                                "c",
                                IntStream.range(0, 5000)
                                        .mapToDouble(row -> row % 2500)
                                        .toArray())),
                "statistic=spearman scheme=cluster clusters=c replicates=99");
        assertThat(text(result, "Notes")).contains("1000 random groups");
        assertThat(number(result, "Acceleration")).isCloseTo(0, within(0.002));
    }

    @Test
    void theAccelerationOfTwoSamplesFlipsItsSignWithThem() {
        Table table = samples(values(1, 2, 4, 9, 20), values(3, 5, 6));
        Result forward = bootstrap(table, "samples=g");
        Result backward = bootstrap(table, "samples=g reference=a");
        assertThat(List.of(text(forward, "Term"), text(backward, "Term"))).containsExactly("x: a - b", "x: b - a");
        assertThat(number(forward, "Acceleration")).isCloseTo(0.0693333, within(5e-8));
        assertThat(number(backward, "Acceleration")).isCloseTo(-0.0693333, within(5e-8));
    }

    // R: with u <- mean(t) - t over the jackknife values t, sum(u^3) / 6 / sum(u^2)^1.5
    @Test
    void theAccelerationIsTheJackknifes() {
        assertThat(number(bootstrap(example("city"), "statistic=ratio-of-means columns=x,u"), "Acceleration"))
                .isCloseTo(-0.0112031939602, within(1e-12));
        assertThat(number(bootstrap(example("cd4"), "statistic=pearson"), "Acceleration"))
                .isCloseTo(0.0321302905063, within(1e-12));
    }

    @Property(tries = 25, seed = "3")
    void aHigherLevelHoldsALowerOneForEveryInterval(@ForAll long seed, @ForAll @IntRange(min = 8, max = 40) int rows) {
        Table table =
                oneSample(Arrays.stream(gaussian(seed, rows)).map(Math::exp).toArray());
        String options = ALL + " statistic=mean,sd,median inner-replicates=10 replicates=299 seed=" + seed;
        Result narrow = bootstrap(table, options + " level=0.5");
        Result wide = bootstrap(table, options);
        for (int row = 0; row < wide.summary().rowCount(); row++) {
            assertThat(List.of(
                            number(wide, "Lower", row),
                            number(narrow, "Lower", row),
                            number(narrow, "Upper", row),
                            number(wide, "Upper", row)))
                    .doesNotContain(Double.NaN)
                    .isSorted();
        }
    }

    @Test
    void aOneSidedBoundIsTheEndOfTheIntervalWithTwiceItsMisses() {
        Table table = example("aircondit");
        Table both = bootstrap(table, ALL + " level=0.9").summary();
        Table less = bootstrap(table, ALL + " alternative=less").summary();
        Table greater = bootstrap(table, ALL + " alternative=greater").summary();
        assertThat(numbersIn(less, "Upper")).containsExactly(numbersIn(both, "Upper"), within(1e-9));
        assertThat(numbersIn(less, "Lower")).containsOnly(Double.NEGATIVE_INFINITY);
        assertThat(numbersIn(greater, "Lower")).containsExactly(numbersIn(both, "Lower"), within(1e-9));
        assertThat(numbersIn(greater, "Upper")).containsOnly(Double.POSITIVE_INFINITY);
    }

    @Property(tries = 15, seed = "4")
    void intervalsFollowAChangeOfUnits(@ForAll long seed) {
        double[] x = Arrays.stream(gaussian(seed, 15))
                .map(value -> Math.rint(value * 1024) / 1024)
                .toArray();
        String options = ALL + " statistic=mean,trimmed-mean replicates=499";
        Table plain = bootstrap(oneSample(x), options).summary();
        Table moved = bootstrap(
                        oneSample(Arrays.stream(x).map(value -> 1e9 + 4 * value).toArray()), options)
                .summary();
        for (String end : List.of("Lower", "Upper")) {
            assertThat(Arrays.stream(numbersIn(moved, end))
                            .map(value -> (value - 1e9) / 4)
                            .toArray())
                    .containsExactly(numbersIn(plain, end), within(1e-5));
        }
    }

    @Test
    void anImpossibleEndIsReportedNotClipped() {
        Result result =
                bootstrap(oneSample(0, 0, 0, 0, 0, 0, 0, 0, 0, 1), "statistic=proportion value=1 interval=normal");
        assertThat(number(result, "Lower")).isNegative();
        assertThat(text(result, "Notes")).contains("cannot take");
    }
}
