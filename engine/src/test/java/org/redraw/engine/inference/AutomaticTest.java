package org.redraw.engine.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Result;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.table.Table;

class AutomaticTest {
    private static Result automatic(Table data, String options) {
        return run(analysis("bootstrap"), data, "interval=automatic replicates=99 " + options);
    }

    private static void assertEnds(Result result, String interval, double lower, double upper) {
        assertThat(text(result, "Interval")).isEqualTo(interval);
        assertThat(number(result, "Lower")).isCloseTo(lower, within(1e-6));
        assertThat(number(result, "Upper")).isCloseTo(upper, within(1e-6));
    }

    private static double[] events(int events, int rows) {
        return IntStream.range(0, rows).mapToDouble(row -> row < events ? 1 : 0).toArray();
    }

    private static double[] codes(int rows, IntUnaryOperator code) {
        return IntStream.range(0, rows).map(code).asDoubleStream().toArray();
    }

    /** Of 400 data sets, so that it is good to about 0.011. */
    private static double coverage(String options, double truth, Function<SplittableRandom, Table> draw) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> run(analysis("bootstrap"), draw.apply(random), "replicates=99 " + options))
                .limit(400)
                .mapToDouble(result -> number(result, "Lower") <= truth && truth <= number(result, "Upper") ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap", "bootstrap scheme=poisson", "bootstrap scheme=subsampling", "jackknife"})
    void aMeanGetsOneIntervalInEverySchemeAndAnalysis(String job) {
        String[] words = (job + " interval=automatic").split(" ", 2);
        Result result = run(analysis(words[0]), example("aircondit"), words[1]);

        // The formula of SkewedT, in R.
        assertEnds(result, "skew-corrected t", 30.83735972, 330.09118554);
        assertThat(text(result, "Notes")).doesNotContain("replaces");
    }

    @Test
    void onNormalRowsItIsHardlyWiderThanStudentsInterval() {
        double mean = IntStream.range(0, 100)
                .mapToObj(
                        seed -> run(analysis("jackknife"), oneSample(gaussian(seed, 25)), "interval=automatic,normal"))
                .mapToDouble(both -> (number(both, "Upper", 0) - number(both, "Lower", 0))
                        / (number(both, "Upper", 1) - number(both, "Lower", 1)))
                .average()
                .orElseThrow();

        assertThat(mean).isBetween(1.0, 1.05);
    }

    @Test
    void aProportionGetsWilsonsInterval() {
        // prop.test(8, 40, correct = FALSE)
        assertEnds(automatic(oneSample(events(8, 40)), ""), "score", 0.1049998973, 0.3475730635);
        assertEnds(automatic(oneSample(events(8, 40)), "statistic=sum"), "score", 4.199995892, 13.90292254);
    }

    @Test
    void aSingleEventGetsThePoissonLowerEnd() {
        assertThat(number(automatic(oneSample(events(1, 50)), ""), "Lower"))
                .isCloseTo(-Math.log(0.95) / 50, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"bootstrap, scheme=ordinary", "bootstrap, scheme=poisson", "jackknife, scheme=delete-1"})
    void theDefaultGivesNoEventsAnUpperEndAndNoWarning(String command, String scheme) {
        Result result = run(analysis(command), caseFile("no-events"), scheme + " statistic=proportion value=1");

        // prop.test(0, 50, correct = FALSE)
        assertEnds(result, "score", 0, 0.07134759913);
        assertThat(text(result, "Notes")).contains("the automatic interval replaces it");
        assertThat(text(result, "Warnings")).isEmpty();
    }

    @Test
    void anAbsentTextIsTakenForMisspeltUnlessAllRowsHoldAnotherOutcome() {
        String options = "columns=answer statistic=proportion value=yes";

        assertThat(text(automatic(table(texts("answer", "no", "no", "no")), options), "Notes"))
                .doesNotContain("spelling");
        assertThat(text(automatic(table(texts("answer", "Yes", "No", "No")), options), "Notes"))
                .contains("spelling");
    }

    /** The ends are where uniroot finds the score statistic at 1.96, with the null shares from optimize. */
    @Test
    void twoProportionsInvertTheScoreTest() {
        assertEnds(automatic(samples(events(0, 30), events(19, 370)), "samples=g"), "score", -0.07880499, 0.06262752);
        double[] changes = codes(50, row -> row < 7 ? 1 : row == 7 ? -1 : 0);
        assertEnds(automatic(oneSample(changes), ""), "score", 0.01161969, 0.24658081);

        Result infinite = automatic(samples(events(5, 40), events(0, 40)), "samples=g contrast=ratio");
        assertThat(number(infinite, "Lower")).isCloseTo(1.374594267, within(1e-6));
        assertThat(number(infinite, "Upper")).isInfinite();
        assertThat(text(infinite, "Warnings")).isEqualTo("weak-denominator");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ordinary", "poisson"})
    void aRiskRatioGetsTheScoreIntervalAndItsPercentileIntervalEndsAtInfinity(String scheme) {
        String options = "samples=arm contrast=ratio replicates=999 scheme=" + scheme;
        Result plain = run(analysis("bootstrap"), caseFile("risk-ratio"), options);
        Result percentile = run(analysis("bootstrap"), caseFile("risk-ratio"), options + " interval=percentile");

        assertThat(number(plain, "Lower")).isCloseTo(3.23, within(0.01));
        assertThat(number(plain, "Upper")).isCloseTo(45.4, within(0.05));
        assertThat(number(percentile, "Upper")).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(text(percentile, "Warnings")).contains("weak-denominator");
    }

    @ParameterizedTest
    @CsvSource({"bootstrap, scheme=ordinary", "bootstrap, scheme=poisson", "jackknife, scheme=delete-1"})
    void aWeakDenominatorGetsFiellersTwoRays(String command, String scheme) {
        Result result = run(analysis(command), caseFile("icer"), scheme + " columns=x with=y statistic=ratio-of-means");

        assertThat(textsIn(result.summary(), "Interval")).containsExactly("Fieller", "Fieller");
        // Where t.test(x - r * y) has a p-value of 0.05.
        assertThat(numbersIn(result.summary(), "Upper")[0]).isCloseTo(-26.38807409, within(1e-6));
        assertThat(numbersIn(result.summary(), "Lower")[1]).isCloseTo(33.18515898, within(1e-6));
        assertThat(text(result, "Warnings")).contains("weak-denominator");
        assertThat(result.view().answer().orElseThrow()).contains("or less, or 33");
    }

    @Test
    void aChosenIntervalStaysAndIsWarnedOf() {
        Result result = run(
                analysis("bootstrap"),
                caseFile("icer"),
                "columns=x with=y statistic=ratio-of-means interval=bca,normal replicates=999");

        assertThat(text(result, "Interval")).isEqualTo("BCa");
        assertThat(text(result, "Warnings")).contains("weak-denominator");
    }

    @Test
    void aQuantilesEndsAreAtFractionalRanks() {
        // The r at which pbeta(0.5, r, 21 - r) is 0.975.
        Result result = automatic(oneSample(codes(20, row -> row + 1)), "statistic=median");

        assertEnds(result, "order statistics", 6.169613592, 21 - 6.169613592);
        assertThat(text(result, "Notes")).doesNotContain("assumes");
    }

    @Test
    void anEndBeyondTheDataSaysWhatItAssumesAndHoldsIfThatIsSo() {
        String options = "interval=automatic statistic=quantile quantile=0.95 alternative=less level=0.75";
        Function<SplittableRandom, Table> draw = random -> oneSample(
                DoubleStream.generate(random::nextExponential).limit(8).toArray());

        assertThat(text(run(analysis("bootstrap"), draw.apply(new SplittableRandom(1)), options), "Notes"))
                .contains("assumes", "exponentially");
        assertThat(coverage(options, Math.log(20), draw)).isCloseTo(0.75, within(0.06));
    }

    @ParameterizedTest
    @ValueSource(strings = {"smoothed", "m-out-of-n"})
    void tiedMediansKeepTheirLevel(String scheme) {
        assertThat(coverage(
                        "statistic=median scheme=" + scheme,
                        0,
                        random -> oneSample(DoubleStream.generate(() -> Math.rint(random.nextGaussian(0.4, 1.2)))
                                .limit(60)
                                .toArray())))
                .isGreaterThan(0.93);
    }

    @Test
    void aThinStratumOfGreatWeightKeepsItsLevel() {
        assertThat(coverage(
                        "columns=x with=w statistic=weighted-mean strata=s",
                        0,
                        random -> table(
                                numbers("x", gaussian(random.nextLong(), 204)),
                                numbers("w", codes(204, row -> row < 200 ? 1 : 50)),
                                numbers("s", codes(204, row -> row / 100)))))
                .isGreaterThan(0.93);
    }

    @Test
    void theDefaultKeepsItsLevelOnTheRevenueOfFewBuyers() {
        Function<SplittableRandom, double[]> revenue =
                random -> DoubleStream.generate(() -> random.nextDouble() < 0.1 ? Math.exp(random.nextGaussian()) : 0)
                        .limit(200)
                        .toArray();

        assertThat(coverage("samples=g", 0, random -> samples(revenue.apply(random), revenue.apply(random))))
                .isGreaterThan(0.93);
    }

    @Test
    void theMeanAndTheSdOfSkewedRowsKeepTheirLevel() {
        Function<SplittableRandom, Table> draw = random -> oneSample(
                DoubleStream.generate(random::nextExponential).limit(20).toArray());

        assertThat(coverage("interval=automatic", 1, draw)).isBetween(0.93, 0.985);
        assertThat(coverage("interval=automatic statistic=sd", 1, draw)).isBetween(0.9, 0.985);
    }

    @Test
    void copiesOfRowsInClustersTellNoMoreThanTheRows() {
        double[] x = gaussian(3, 12);
        Table copied = table(
                numbers(
                        "x",
                        IntStream.range(0, 60).mapToDouble(row -> x[row / 5]).toArray()),
                numbers("c", codes(60, row -> row / 5)));
        Result rows = automatic(oneSample(x), "");

        assertEnds(
                automatic(copied, "columns=x scheme=cluster clusters=c"),
                "skew-corrected t",
                number(rows, "Lower"),
                number(rows, "Upper"));
    }

    @Test
    void swappingTwoSamplesInvertsTheirRatio() {
        double[] first = Arrays.stream(gaussian(1, 15)).map(Math::exp).toArray();
        double[] second = Arrays.stream(gaussian(2, 30)).map(Math::exp).toArray();
        for (String statistic : List.of("mean", "median", "sd")) {
            String options = "samples=g contrast=ratio statistic=" + statistic;

            assertThat(number(automatic(samples(first, second), options), "Lower")
                            * number(automatic(samples(second, first), options), "Upper"))
                    .isCloseTo(1, within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = BootstrapScheme.class,
            names = {"CLUSTER", "POISSON"},
            mode = EnumSource.Mode.EXCLUDE)
    void itStaysWithinTheStatisticsRangeAndNamesWhatRan(BootstrapScheme scheme) {
        Result result = automatic(
                oneSample(1, 1.1, 1.3, 1.2, 0.9, 40), "statistic=variance,sd,iqr,mad scheme=" + scheme.word());

        assertThat(DoubleStream.of(numbersIn(result.summary(), "Lower"))).allMatch(end -> end >= 0);
        assertThat(textsIn(result.summary(), "Interval")).doesNotContain("automatic");
        assertThat(textsIn(result.summary(), "Notes")).noneMatch(notes -> notes.contains("replaces it"));
    }

    @Test
    void aFewAmountsInOneSampleGetTheSameIntervalFromSumsAsFromRows() {
        IntFunction<double[]> revenue = rows -> IntStream.range(0, rows)
                .mapToDouble(row -> row % 25 == 0 ? Math.exp(gaussian(row + rows, 1)[0]) : 0)
                .toArray();
        Table table = samples(revenue.apply(300), revenue.apply(2700));

        Result ofRows = run(analysis("bootstrap"), table, "samples=g replicates=99");
        Result ofSums = run(analysis("bootstrap"), table, "samples=g replicates=99 scheme=poisson");

        assertEnds(ofSums, "skew-corrected t, combined", number(ofRows, "Lower"), number(ofRows, "Upper"));
    }
}
