package org.redraw.engine.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.redraw.engine.Result;
import org.redraw.engine.bootstraptest.BootstrapTest;
import org.redraw.engine.table.Table;

class CorrectionsTest {
    private static final int SIMULATIONS = 1000;

    /** 0.06 and three standard errors; without its correction each design rejects at least 0.12. */
    private static final double LARGEST_SIZE = 0.083;

    private static final double[] WIDE = {-9, 14, 3, -4, 21, 8, -13, 17};
    private static final double[] NARROW = {1, 0.5, -1, 2, -0.5, 0, 1.5, -1.5, 0.2, 0.8, -0.7, 1.1};
    private static final double[] THIRD = {3, 5, 4, 2.5, 6};

    private static Result test(Table table, String options) {
        return run(new PermutationTest(), table, "replicates=199 " + options);
    }

    private static double size(LongFunction<Table> data, String options) {
        return LongStream.range(0, SIMULATIONS)
                .mapToObj(seed -> test(data.apply(100 * seed), "shift-interval=never seed=" + seed + " " + options))
                .mapToDouble(result -> number(result, "P-Value") <= 0.05 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static double[] normal(long seed, int rows, double sd) {
        return Arrays.stream(gaussian(seed, rows)).map(value -> sd * value).toArray();
    }

    private static Table withStrata(Table table, IntToDoubleFunction stratum) {
        double[] strata =
                IntStream.range(0, table.rowCount()).mapToDouble(stratum).toArray();
        return table(table.column("x"), table.column("g"), numbers("s", strata));
    }

    // R: oneway.test(x ~ g)
    @Test
    void tOfUnequalSamplesIsWelchsF() {
        Result result = test(samples(WIDE, NARROW, THIRD), "samples=g");
        assertThat(text(result, "Statistic")).isEqualTo("Welch's F");
        assertThat(number(result, "Test Statistic")).isCloseTo(13.71959917266, within(1e-9));
    }

    // R: anova(lm(weight ~ group, PlantGrowth))
    @Test
    void equalSizesAndSpreadsKeepThePooledF() {
        assertThat(number(test(example("plantgrowth"), "samples=group"), "Test Statistic"))
                .isCloseTo(4.84608786238013, within(1e-11));
    }

    // R: anova(lm(y ~ factor(s) + factor(g), d))
    @Test
    void samplesSpreadUnevenlyOverStrataAreComparedWithinThem() {
        Table table = caseFile("uneven-strata");
        String options = "columns=y samples=g strata=s statistic=";
        assertThat(number(test(table, options + "f"), "Test Statistic")).isCloseTo(277.9748344, within(1e-6));
        for (String statistic : List.of("f", "t", "mean", "median", "rank-sum")) {
            assertThat(number(test(table, options + statistic), "P-Value"))
                    .as(statistic)
                    .isEqualTo(0.005);
        }
    }

    // R: coef(lm(y ~ factor(s) + I(g == 1), subset(d, g < 3)))
    @Test
    void theEstimateWithinStrataLiesInsideItsInterval() {
        Table table = caseFile("uneven-strata");
        String options = "columns=y samples=g labels=1,2 strata=s summary=compact statistic=";
        for (String statistic : List.of("t", "mean", "median", "trimmed-mean", "rank-sum")) {
            Result result = test(table, options + statistic);
            assertThat(number(result, "Estimate"))
                    .as(statistic)
                    .isStrictlyBetween(number(result, "Lower"), number(result, "Upper"))
                    .isCloseTo(
                            number(test(table, options + statistic + " shift-interval=never"), "Estimate"),
                            within(1e-8));
        }
        assertThat(number(test(table, options + "mean summary=full"), "Estimate"))
                .isCloseTo(4.093619047619, within(1e-9));
    }

    // R: t.test(wide, narrow), and t.test(extra ~ group, sleep, paired = TRUE)
    @Test
    void tWithinOneStratumIsWelchsAndWithinPairsIsThePairedOne() {
        assertThat(number(
                        test(withStrata(samples(WIDE, NARROW), row -> 1), "columns=x samples=g strata=s"),
                        "Test Statistic"))
                .isCloseTo(0.9799940872668, within(1e-6));
        assertThat(number(test(example("sleep"), "columns=extra samples=group strata=ID"), "Test Statistic"))
                .isCloseTo(-4.06212768338204, within(1e-9));
    }

    /** The correlation is -1 in each stratum, and positive across them. */
    @Test
    void aCorrelationIsEstimatedWithinItsStrata() {
        Table table = table(
                numbers("x", 1, 2, 3, 11, 12, 13), numbers("y", 3, 2, 1, 13, 12, 11), numbers("s", 1, 1, 1, 2, 2, 2));
        String options = "columns=x with=y strata=s statistic=";
        assertThat(number(test(table, options + "pearson"), "Estimate")).isCloseTo(-1, within(1e-12));
        assertThat(number(test(table, options + "covariance"), "Estimate")).isCloseTo(-1, within(1e-12));
    }

    @Test
    void anEstimateOverAllRowsWarnsWhereTheStrataConfoundIt() {
        String samples = "columns=y samples=g labels=1,2 strata=s statistic=";
        for (String statistic : List.of("mean contrast=ratio", "sum", "sd")) {
            assertThat(text(test(caseFile("uneven-strata"), samples + statistic), "Notes"))
                    .as(statistic)
                    .contains("spread unevenly");
        }
        assertThat(text(test(caseFile("uneven-strata"), samples + "mean"), "Notes"))
                .doesNotContain("spread unevenly");
        assertThat(text(run(new BootstrapTest(), caseFile("uneven-strata"), samples + "mean replicates=99"), "Notes"))
                .contains("spread unevenly");
        Table rising = table(
                numbers("x", 1, 2, 3, 11, 12, 13), numbers("y", 3, 2, 1, 13, 12, 11), numbers("s", 1, 1, 1, 2, 2, 2));
        assertThat(text(test(rising, "columns=x with=y strata=s statistic=kendall"), "Notes"))
                .contains("differ in both columns");
    }

    // R: Brunner and Munzel's statistic from rank(), and Yuen's from the winsorized variances
    @Test
    void unequalSpreadsStudentizeRanksAndTrimmedMeans() {
        Result ranks = test(samples(WIDE, NARROW), "samples=g statistic=rank-sum");
        assertThat(text(ranks, "Method")).endsWith("permutation test, studentized");
        assertThat(number(ranks, "Estimate")).isEqualTo(96);
        assertThat(number(ranks, "Test Statistic")).isCloseTo(0.683130051064, within(1e-9));
        assertThat(number(test(samples(WIDE, NARROW), "samples=g statistic=trimmed-mean trim=0.2"), "Test Statistic"))
                .isCloseTo(0.8480224431292, within(1e-9));
    }

    @Test
    void unequalSpreadsKeepTheLevel() {
        assertThat(size(
                        seed -> samples(normal(seed, 25, 3), gaussian(seed + 1, 75), gaussian(seed + 2, 75)),
                        "samples=g"))
                .isLessThan(LARGEST_SIZE);
        assertThat(size(seed -> samples(normal(seed, 50, 4), gaussian(seed + 1, 50)), "samples=g statistic=median"))
                .isLessThan(LARGEST_SIZE);
        assertThat(size(
                        seed -> withStrata(samples(normal(seed, 40, 3), gaussian(seed + 1, 120)), row -> row % 4),
                        "columns=x samples=g strata=s"))
                .isLessThan(LARGEST_SIZE);
    }

    // R: t.test(c(9, 14, 3, 21), narrow)
    @Test
    void aSmallWideSampleIsNotCalledDifferentBeforeStudentsTDoes() {
        double[] few = {9, 14, 3, 21};
        Result result = test(samples(few, NARROW), "samples=g");

        assertThat(text(result, "Method")).isEqualTo("exact permutation test, bounded by Student's t");
        assertThat(number(result, "Extreme Count")).isEqualTo(1);
        assertThat(number(result, "P-Value")).isCloseTo(0.056954393918, within(1e-9));
        assertThat(values(number(result, "Lower"), number(result, "Upper")))
                .containsExactly(values(-0.629338121276, 23.562671454610), within(1e-6));
    }

    @Test
    void fewWideClustersKeepTheLevel() {
        LongFunction<Table> clusters =
                seed -> withStrata(samples(normal(seed, 5, 3), gaussian(seed + 1, 15)), row -> row);

        assertThat(size(clusters, "columns=x samples=g clusters=s enumerate=never"))
                .isLessThan(LARGEST_SIZE);
    }

    @Test
    void aSpreadThatGrowsWithXIsNoCorrelation() {
        LongFunction<Table> fanned = seed -> {
            double[] x = gaussian(seed, 150);
            double[] y = gaussian(seed + 1, 150);
            Arrays.setAll(y, row -> y[row] * Math.abs(x[row]));
            return table(numbers("x", x), numbers("y", y));
        };
        assertThat(size(fanned, "statistic=pearson")).isLessThan(LARGEST_SIZE);
    }

    @Test
    void signFlipsOfTKeepTheirLevelOnRevenue() {
        LongFunction<Table> revenue = seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            return oneSample(DoubleStream.generate(() -> random.nextInt(5) > 0 ? 0 : Math.exp(random.nextGaussian()))
                    .limit(100)
                    .toArray());
        };
        String mean = "null-value=" + Math.exp(0.5) / 5;
        assertThat(size(revenue, mean)).isLessThan(LARGEST_SIZE);
        assertThat(text(test(revenue.apply(1), mean + " statistic=mean"), "Warnings"))
                .contains("skew");
    }

    @Test
    void signedRanksOfSkewedRatingsWarn() {
        double[] ratings = IntStream.range(0, 200)
                .mapToDouble(row -> "11223334444444455555".charAt(row * 7 % 20) - '0')
                .toArray();
        assertThat(text(test(oneSample(ratings), "statistic=rank-sum null-value=4"), "Warnings"))
                .contains("skew");
    }

    // R: binom.test(13, 15), and the 4th and 12th of Darwin's sorted differences
    @Test
    void theSignTestIsBinomial() {
        Result result = test(example("darwin"), "statistic=sign");
        assertThat(number(result, "Test Statistic")).isEqualTo(13);
        assertThat(number(result, "P-Value")).isEqualTo(242.0 / 32768);
        assertThat(values(number(result, "Lower"), number(result, "Shift"), number(result, "Upper")))
                .containsExactly(8, 24, 49);
        assertThatThrownBy(() -> test(example("plantgrowth"), "samples=group statistic=sign"))
                .hasMessageContaining("one sample or pairs");
    }

    // R: wilcox.test(x ~ g, d)$statistic / 200^2
    @Test
    void tiesTurnTheShiftIntoAChance() {
        Result result = test(caseFile("revenue-ranksum"), "samples=g statistic=rank-sum summary=compact");
        assertThat(text(result, "Statistic")).isEqualTo("P(X > Y)");
        assertThat(number(result, "Estimate")).isCloseTo(0.551725, within(1e-12));
        assertThat(number(result, "Lower")).isBetween(0.51, 0.525);
        assertThat(number(result, "Upper")).isBetween(0.58, 0.595);
        assertThat(text(result, "Notes")).contains("a shift has no meaning");
    }

    @Test
    void fewArrangementsPointFromBenjaminiAndHochbergToMaxT() {
        Result result = test(caseFile("few-samples-many-columns"), "samples=g shift-interval=never");
        assertThat(text(result, "Notes")).contains("cannot fall below 0.0286", "max-T");
        assertThat(number(result, "Max-T P-Value")).isEqualTo(2.0 / 70);
    }

    @Test
    void anAssociationNeedsOnlyOneColumnOfIndependentRows() {
        double[][] series = {gaussian(1, 200), gaussian(2, 200)};
        for (double[] each : series) {
            Arrays.setAll(each, row -> each[row] + (row == 0 ? 0 : 0.7 * each[row - 1]));
        }
        assertThat(text(test(table(numbers("x", series[0]), numbers("y", series[1])), "statistic=pearson"), "Warnings"))
                .contains("dependence");
        assertThat(text(
                        test(table(numbers("x", series[0]), numbers("y", gaussian(3, 200))), "statistic=pearson"),
                        "Warnings"))
                .isEmpty();
    }
}
