package org.redraw.engine.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.ChiSquare.assertDrawsFit;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;
import static org.redraw.engine.testing.Tables.values;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.redraw.engine.Result;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.table.Table;

/** Each scheme's standard error against its closed form. */
class BootstrapSchemesTest {
    private static final Table FIVE = oneSample(2.4, 1.5, 3.7, 1.9, 2.5);
    private static final double IDEAL = 0.332264954517;
    private static final int MANY = 100_000;

    private static Result bootstrap(Table table, String options) {
        return run(new Bootstrap(), table, "replicates=" + MANY + " " + options);
    }

    /** A standard error from this many replicates is off by about 0.25%. */
    private static void assertError(Result result, double expected) {
        assertThat(number(result, "Std. Error")).isCloseTo(expected, withinPercentage(1));
        assertThat(number(result, "Bias")).isCloseTo(0, within(0.02 * expected));
    }

    @Test
    void theOrdinaryBootstrapHasTheIdealCumulantsOfTheMean() {
        Result result = bootstrap(FIVE, "");
        assertError(result, IDEAL);
        double third = (Math.pow(-0.9, 3) + Math.pow(1.3, 3) + Math.pow(-0.5, 3) + Math.pow(0.1, 3)) / 5;
        assertThat(new Distribution(numbersIn(result.replicates(), "Value")).moment(3, 1))
                .isCloseTo(third / 25, withinPercentage(10));
    }

    @Test
    void theBalancedBootstrapLeavesAMeanNoBiasAtAll() {
        Result result = bootstrap(FIVE, "scheme=balanced");
        assertError(result, IDEAL);
        assertThat(number(result, "Bias")).isCloseTo(0, within(1e-12));
    }

    @Test
    void theBayesianBootstrapDividesByNPlusOne() {
        assertError(bootstrap(FIVE, "scheme=bayesian"), IDEAL * Math.sqrt(5.0 / 6));
    }

    @Test
    void smoothingAddsTheKernelsVarianceUnlessItIsShrunkAway() {
        assertError(bootstrap(FIVE, "scheme=smoothed bandwidth=1 keep-variance=false"), Math.sqrt(IDEAL * IDEAL + 0.2));
        assertError(bootstrap(FIVE, "scheme=smoothed bandwidth=1"), IDEAL);
    }

    @Test
    void smallerResamplesAreScaledBackToTheWholeSample() {
        assertError(bootstrap(FIVE, "scheme=m-out-of-n resample-size=2"), IDEAL);
        assertError(bootstrap(FIVE, "scheme=m-out-of-n resample-size=2 statistic=sum"), 5 * IDEAL);
        assertError(bootstrap(FIVE, "scheme=subsampling resample-size=3"), IDEAL * Math.sqrt(5.0 / 4));
    }

    /** For uniform data, n times the gap between the largest value and the bound is exponential. */
    @Test
    void fewerRowsAtRateOneFindTheBoundThatTheOrdinaryBootstrapCannotPass() {
        Table table = oneSample(IntStream.rangeClosed(1, 1000)
                .mapToDouble(rank -> rank * 389 % 1001 / 1001.0)
                .toArray());
        Result result = bootstrap(table, "statistic=max scheme=m-out-of-n resample-size=30 rate=1 replicates=20000");
        assertThat(1000 * (number(result, "Upper") - number(result, "Estimate")))
                .isCloseTo(-Math.log(0.025), withinPercentage(10));
    }

    @Test
    void theParametricBootstrapHasItsFamilysErrors() {
        assertError(bootstrap(FIVE, "scheme=parametric"), IDEAL * Math.sqrt(5.0 / 4));
        assertError(bootstrap(FIVE, "scheme=parametric family=exponential"), 2.4 / Math.sqrt(5));
        assertError(bootstrap(oneSample(0, 1, 5, 2), "scheme=parametric family=poisson"), Math.sqrt(0.5));
        assertError(
                bootstrap(
                        table(texts("x", "y", "n", "n", "n")),
                        "columns=x statistic=proportion value=y scheme=parametric family=bernoulli"),
                Math.sqrt(3) / 8);
    }

    /** A normal fit centres the medians on the data's mean, which is no bias of the median. */
    @Test
    void replicatesAreMeasuredFromTheModelsOwnValue() {
        Result result = bootstrap(oneSample(1, 2, 3, 4, 15), "scheme=parametric statistic=median");
        assertThat(number(result, "Bias")).isCloseTo(0, within(0.05));
        assertThat((number(result, "Lower") + number(result, "Upper")) / 2).isCloseTo(3, within(0.15));
    }

    // R: t.test(aircondit$hours)$conf.int
    @Test
    void theStudentizedNormalBootstrapIsStudentsInterval() {
        Result result = bootstrap(example("aircondit"), "scheme=parametric interval=studentized");
        assertThat(number(result, "Lower")).isCloseTo(21.5256118, within(4 * number(result, "Lower MC Error")));
        assertThat(number(result, "Upper")).isCloseTo(194.6410549, within(4 * number(result, "Upper MC Error")));
    }

    @Test
    void aClusterDrawnTwiceCountsTwice() {
        Result result = bootstrap(
                samples(values(0, 0), values(3, 3), values(9, 9)), "scheme=cluster clusters=g replicates=20000");
        Map<Double, Integer> means = new HashMap<>();
        int[] clusters = {0, 3, 9};
        for (int code = 0; code < 27; code++) {
            means.merge((clusters[code % 3] + clusters[code / 3 % 3] + clusters[code / 9]) / 3.0, 1, Integer::sum);
        }
        // Three ways for first, first and third, and one for the second thrice.
        assertThat(means).containsEntry(3.0, 4);
        assertDrawsFit(means, 20_000, result.replicates().column("Value")::number);
    }

    @Test
    void clustersOfOneRowGiveTheOrdinaryResults() {
        Table table = table(
                numbers("x", gaussian(5, 30)),
                numbers("id", IntStream.range(0, 30).asDoubleStream().toArray()));
        String options = "columns=x statistic=mean,sum,sd interval=bca,studentized replicates=999";
        assertThat(numbersIn(
                        bootstrap(table, options + " scheme=cluster clusters=id")
                                .summary(),
                        "Upper"))
                .containsExactly(numbersIn(bootstrap(table, options).summary(), "Upper"), within(1e-10));
    }

    @Test
    void clustersThatSpanTwoSamplesKeepThemPaired() {
        Result result = bootstrap(example("sleep"), "columns=extra samples=group scheme=cluster clusters=ID");
        // R: with d the differences, sqrt(sum((d - mean(d))^2)) / 10
        assertError(result, 0.369);
        assertThat(text(result, "Notes")).contains("both samples");
    }

    @Test
    void smallStrataKeepTheirUnbiasedVariancesAndLeaveOutThatBetweenThem() {
        assertError(bootstrap(samples(values(0, 2), values(100, 103, 106)), "strata=g"), Math.sqrt(2 * 2 + 3 * 9) / 5);
    }

    @Test
    void twoSamplesAreDrawnApart() {
        assertError(
                bootstrap(samples(values(0, 2), values(100, 103, 106)), "samples=g"), Math.sqrt(2.0 / 4 + 18.0 / 9));
    }

    /** The sums of neighbours in 1, 2, 4, 9 are 3, 6, 13 and, around the end, 10. */
    @Test
    void blockSchemesHaveTheVarianceOfTheirBlocks() {
        Table series = oneSample(1, 2, 4, 9);
        assertError(bootstrap(series, "scheme=circular-block block-length=2"), Math.sqrt(2 * 14.5) / 4);
        assertError(bootstrap(series, "scheme=moving-block block-length=2"), Math.sqrt(2 * 158.0 / 9) / 4);
        // Politis and Romano's lemma 1, with the circular autocovariances 9.5, -2.25, -5 and -2.25.
        double variance = (9.5 + 2 * (0.75 * 0.5 * -2.25 + 0.5 * 0.25 * -5 + 0.25 * 0.125 * -2.25)) / 4;
        assertError(bootstrap(series, "scheme=stationary-block block-length=2"), Math.sqrt(variance));
    }

    @Test
    void theAutomaticBlockLengthIsReported() {
        assertThat(number(
                        bootstrap(example("nile"), "columns=flow scheme=stationary-block replicates=99"),
                        "Block Length"))
                .isEqualTo(12);
        assertThat(number(
                        bootstrap(example("nile"), "columns=flow scheme=circular-block replicates=99"), "Block Length"))
                .isEqualTo(14);
    }

    @ParameterizedTest
    @CsvSource({
        "bayesian, bca, percentile",
        "smoothed, bca, percentile",
        "parametric, bca, BC",
        "subsampling, studentized, basic",
        "moving-block, bc, percentile"
    })
    void anIntervalThatDoesNotSuitTheSchemeIsReplacedByName(String scheme, String wanted, String given) {
        Result result = bootstrap(oneSample(gaussian(1, 40)), "replicates=99 scheme=" + scheme + " interval=" + wanted);
        assertThat(text(result, "Interval")).isEqualTo(given);
        assertThat(text(result, "Notes")).contains("the " + given + " interval replaces it");
    }

    @ParameterizedTest
    @EnumSource
    void oneAndEightThreadsGiveTheSameReplicates(BootstrapScheme scheme) {
        Table table = table(
                numbers("x", gaussian(1, 600)),
                numbers(
                        "id",
                        IntStream.range(0, 600).mapToDouble(row -> row % 40).toArray()));
        String options = "columns=x statistic=mean," + (scheme == BootstrapScheme.POISSON ? "sd" : "median")
                + " replicates=999 scheme=" + scheme.word()
                + (scheme == BootstrapScheme.CLUSTER ? " clusters=id" : "");
        double[] alone = numbersIn(run(new Bootstrap(), table, options, 1).replicates(), "Value");
        assertThat(alone)
                .hasSize(2 * 999)
                .isEqualTo(numbersIn(run(new Bootstrap(), table, options, 8).replicates(), "Value"));
    }
}
