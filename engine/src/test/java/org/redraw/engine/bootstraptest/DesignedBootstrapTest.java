package org.redraw.engine.bootstraptest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Runs;

class DesignedBootstrapTest {
    private static Result test(Table table, String options) {
        return run(new BootstrapTest(), table, options);
    }

    /** R: t.test(size ~ arm, aggregate(size ~ mouse + arm, mice, mean)). Deleting one of 75 rows at a time adds a 74th to the error. */
    @Test
    void equalClustersGiveTheTOfTheirMeans() {
        Result result = test(caseFile("mice"), "columns=size samples=arm clusters=mouse replicates=1999");

        assertThat(number(result, "Test Statistic")).isCloseTo(1.185416185 * 74 / 75, within(1e-6));
        assertThat(number(result, "P-Value")).isBetween(0.2, 0.4);
        assertThat(text(result, "Method")).isEqualTo("shifted cluster bootstrap test, studentized");
    }

    /** R: svyttest(I(bmi - 25) ~ 0, svydesign(~psu, strata = ~stratum, weights = ~wt, nest = TRUE, data = survey)). */
    @Test
    void aSurveyIsTestedOnTheDesignsDegreesOfFreedom() {
        Result result =
                test(caseFile("survey"), "columns=bmi null-value=25 sampling-weights=wt strata=stratum clusters=psu");
        double t = number(result, "Test Statistic");

        assertThat(t).isCloseTo(0.52937958 / 0.5627837376, withinPercentage(3));
        assertThat(number(result, "P-Value")).isCloseTo(2 * StudentT.cumulative(-t, 15), within(1e-12));
    }

    /** R: x <- rep(items, count); (mean(x) - 5.4) / (sd(x) / sqrt(length(x))). */
    @Test
    void countsGiveTheTOfTheRepeatedRows() {
        Result result = test(caseFile("counts"), "columns=items counts=count null-value=5.4");
        double t = 0.041423753 / 0.03942823953;

        assertThat(number(result, "Test Statistic")).isCloseTo(t, within(1e-6));
        assertThat(number(result, "P-Value")).isCloseTo(2 * Normal.cumulative(-t), within(0.03));
    }

    /** Three of nine equal clusters hold the only amounts, and make up one sample: 1 of choose(9, 3) ways, doubled. */
    @Test
    void rareAmountsInClustersArePermuted() {
        Table table = table(
                numbers(
                        "x",
                        IntStream.range(0, 27)
                                .mapToDouble(row -> row < 9 && row % 3 == 0 ? 10 + row : 0)
                                .toArray()),
                numbers(
                        "c",
                        IntStream.range(0, 27)
                                .mapToDouble(row -> Math.floorDiv(row, 3))
                                .toArray()),
                numbers(
                        "g",
                        IntStream.range(0, 27)
                                .mapToDouble(row -> row < 9 ? 0 : 1)
                                .toArray()));
        Result result = test(table, "columns=x samples=g clusters=c");

        assertThat(text(result, "Method")).isEqualTo("random cluster permutation test");
        assertThat(number(result, "P-Value")).isCloseTo(2.0 / 84, within(0.007));
    }

    /** Shifting rejects about 0.2 of these true hypotheses; at 5%, 20 of 200 is 3 errors too many. */
    @Test
    void ratiosOverAnImpreciseMeanKeepTheirLevel() {
        Column arms =
                numbers("g", IntStream.range(0, 100).mapToDouble(row -> row % 2).toArray());
        long rejections = IntStream.range(0, 200)
                .mapToObj(seed -> table(
                        numbers(
                                "x",
                                Arrays.stream(gaussian(2 * seed, 100))
                                        .map(z -> 3 + z)
                                        .toArray()),
                        numbers(
                                "y",
                                Arrays.stream(gaussian(2 * seed + 1, 100))
                                        .map(z -> 0.7 + z)
                                        .toArray()),
                        arms))
                .map(data -> test(data, "columns=x with=y samples=g statistic=ratio-of-means replicates=79"))
                .filter(result -> number(result, "P-Value") <= 0.05)
                .count();

        assertThat(rejections).isBetween(2L, 19L);
    }

    @Test
    void secondMomentsOfSmallSamplesArePermutedOrWarnedOf() {
        Table table = table(
                numbers("x", gaussian(1, 40)),
                numbers("y", gaussian(2, 40)),
                numbers("g", IntStream.range(0, 40).mapToDouble(row -> row % 2).toArray()));
        String options = "columns=x samples=g replicates=199 statistic=";

        assertThat(text(test(table, options + "covariance with=y"), "Method"))
                .isEqualTo("random permutation test, studentized");
        assertThat(text(test(table, options + "variance"), "Warnings")).contains("small-sample");
    }

    /** Of 7 events among two equal samples, 6 or more fall in one with a chance of 2 * 8 / 128. */
    @Test
    void rareEventsAmongBillionsArePermuted() {
        Table table = table(numbers("x", 1, 0, 1, 0), texts("g", "a", "a", "b", "b"), numbers("n", 6, 4e9, 1, 4e9));
        Result result = test(table, "columns=x samples=g counts=n");

        assertThat(text(result, "Method")).isEqualTo("random permutation test");
        assertThat(number(result, "P-Value")).isCloseTo(0.125, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({
        "contrast=odds-ratio, 1",
        "contrast=superiority, 0.5",
        "contrast=standardized, 0",
        "with=y statistic=ratio-of-means, 0"
    })
    void theNullValueIsThatOfNoDifference(String options, String neutral) {
        double[] x =
                IntStream.range(0, 80).mapToDouble(row -> row % 3 == 0 ? 1 : 0).toArray();
        Table table = table(
                numbers("x", x),
                numbers("y", Vectors.ones(80)),
                numbers("g", IntStream.range(0, 80).mapToDouble(row -> row % 2).toArray()));
        Result result = test(table, "columns=x samples=g replicates=199 " + options);

        assertThat(text(result, "Notes")).contains("Null value: " + neutral + ".");
        assertThat(number(result, "P-Value")).isGreaterThan(0.5);
    }

    @ParameterizedTest
    @CsvSource({
        "scheme=pooled clusters=arm, applies only to single rows",
        "form=plain sampling-weights=sessions, applies only without",
        "scheme=pooled samples=arm with=sessions statistic=pearson, draws one column"
    })
    void whatHasNoMeaningIsRefusedByName(String options, String message) {
        assertThatThrownBy(() -> test(caseFile("ab-test"), "columns=revenue " + options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** R: 2 * phyper(0, 19, 381, 30) for lpm; the permuted medians of equal-ratings give 0.125. */
    @ParameterizedTest
    @CsvSource({
        "lpm, samples=x expression=100*mean(y), 0.439",
        "equal-ratings, samples=g expression=10*median(v), 0.125"
    })
    void aFormulaKeepsTheTestOfItsCoarsePart(String file, String options, double pValue) {
        assertThat(number(test(caseFile(file), options + " replicates=4999"), "P-Value"))
                .isCloseTo(pValue, within(0.04));
    }

    @Test
    void aRatioOfRareEventsIsPermutedOrWarnedOf() {
        Table events = caseFile("lpm");
        Table table = table(
                events.column("x"),
                events.column("y"),
                numbers(
                        "s",
                        IntStream.range(0, 400).mapToDouble(row -> 1 + row % 3).toArray()));
        String options = "columns=y with=s statistic=ratio-of-means samples=x replicates=999";

        assertThat(number(test(table, options), "P-Value")).isGreaterThan(0.2);
        assertThat(text(test(table, options + " null-value=0.01"), "Warnings")).contains("rare-events");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap-test", "permutation-test"})
    void clustersWhoseSizeGoesWithTheSampleAreWarnedOf(String command) {
        Table events = caseFile("lpm");
        Table table = table(
                events.column("x"),
                events.column("y"),
                numbers(
                        "c",
                        IntStream.range(0, 400)
                                .mapToDouble(row -> 10 * events.column("x").number(row) + row % 10)
                                .toArray()));

        assertThat(text(run(Runs.analysis(command), table, "columns=y samples=x clusters=c replicates=199"), "Notes"))
                .contains("clusters are much larger");
    }

    @Test
    void aCorrelationOfOutcomesWithAnEmptyCellIsWarnedOf() {
        assertThat(text(test(caseFile("lpm"), "columns=y with=x statistic=pearson replicates=199"), "Warnings"))
                .contains("rare-events");
    }
}
