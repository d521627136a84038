package org.redraw.engine.jackknife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Result;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.table.Table;

class JackknifeTest {
    private static final Table FIVE = oneSample(2.4, 1.5, 3.7, 1.9, 2.5);
    private static final double VARIANCE = 0.69;

    private static Result jackknife(Table table, String options) {
        return run(new Jackknife(), table, options);
    }

    // R, with t the values without each row: (n - 1) * (mean(t) - t0) and sqrt((n - 1) / n * sum((t - mean(t))^2))
    @ParameterizedTest
    @CsvSource({
        "city, statistic=ratio-of-means columns=x with=u, 1.5203125, 0.038287215415, 0.194790993588",
        "cd4, statistic=pearson, 0.723165367892, -0.00678428823518, 0.0904822334552"
    })
    void biasAndStandardErrorAgreeWithR(String data, String options, double estimate, double bias, double error) {
        for (String scheme : List.of("", " scheme=delete-d delete=1", " scheme=delete-a-group")) {
            Result result = jackknife(example(data), options + scheme);
            assertThat(values(number(result, "Estimate"), number(result, "Bias"), number(result, "Std. Error")))
                    .containsExactly(values(estimate, bias, error), within(1e-11));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "scheme=delete-d delete=2", "scheme=delete-d delete=3"})
    void thePlugInVarianceBecomesTheUnbiasedOne(String scheme) {
        assertThat(number(jackknife(FIVE, "statistic=population-variance " + scheme), "Corrected Estimate"))
                .isCloseTo(VARIANCE, within(1e-13));
    }

    // R: t.test(aircondit$hours)$conf.int
    @Test
    void theIntervalForAMeanIsStudents() {
        Result result = jackknife(example("aircondit"), "");
        assertThat(number(result, "Bias")).isZero();
        assertThat(values(number(result, "Lower"), number(result, "Upper")))
                .containsExactly(values(21.5256118021347, 194.6410548645320), within(1e-9));
        assertThat(result.summary().column("Seed").isMissing(0)).isTrue();
    }

    // R: t.test(a, b)
    @Test
    void theIntervalForTwoMeansIsWelchs() {
        Table table = samples(
                values(1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30),
                values(0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.07, 3.14, 1.28));
        Result result = jackknife(table, "samples=g");
        assertThat(number(result, "Degrees of Freedom")).isCloseTo(15.796531554716367, within(1e-10));
        assertThat(number(result, "Lower")).isCloseTo(-0.328421032255334, within(1e-10));
    }

    @Test
    void theCorrectedCentreMovesTheIntervalByTheBias() {
        Result plain = jackknife(FIVE, "statistic=sd");
        assertThat(number(jackknife(FIVE, "statistic=sd centre=corrected"), "Upper"))
                .isCloseTo(number(plain, "Upper") - number(plain, "Bias"), within(1e-13));
    }

    @Property(tries = 30, seed = "5")
    void allSubsetsOfAnySizeGiveAMeanItsUsualError(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int deleted) {
        double[] x = gaussian(seed, 9);
        Result result = jackknife(oneSample(x), "scheme=delete-d delete=" + deleted);
        assertThat(text(result, "Method")).isEqualTo("delete-" + deleted + " jackknife (all subsets)");
        assertThat(number(result, "Std. Error")).isCloseTo(new Distribution(x).sd() / 3, within(1e-12));
    }

    @Test
    void manySubsetsAreSampled() {
        double[] x = gaussian(1, 100);
        Result result = jackknife(oneSample(x), "scheme=delete-d");
        assertThat(text(result, "Method")).isEqualTo("delete-22 jackknife (sampled subsets)");
        assertThat(number(result, "Std. Error")).isCloseTo(new Distribution(x).sd() / 10, withinPercentage(3));
        assertThat(numbersIn(result.replicates(), "Value"))
                .isEqualTo(numbersIn(
                        run(new Jackknife(), oneSample(x), "scheme=delete-d", 8).replicates(), "Value"));
    }

    /** The groups' means are 1, 3 and 11, and their totals twice that. */
    @Test
    void deletingEqualClustersIsTheJackknifeOfTheirMeans() {
        Result result = jackknife(
                samples(values(0, 2), values(3, 3), values(9, 13)),
                "statistic=mean,sum scheme=delete-a-group clusters=g");
        assertThat(numbersIn(result.summary(), "Std. Error"))
                .containsExactly(values(Math.sqrt(28.0 / 3), 6 * Math.sqrt(28.0 / 3)), within(1e-12));
        assertThat(numbersIn(result.replicates(), "Pseudo-Value"))
                .containsExactly(values(1, 3, 11, 6, 18, 66), within(1e-12));
        assertThat(textsIn(result.replicates(), "Deleted")).startsWith("a", "b", "c");
    }

    @Test
    void replicatesKeepTheRowIdsAndFlagAnOutlier() {
        double[] x = {3, 4, Double.NaN, 5, 40, 4, 6, 2};
        Table table = new Table(List.of(numbers("x", x)), row -> "plant " + row);
        Table replicates = jackknife(table, "").replicates();
        assertThat(IntStream.range(0, 7).mapToObj(replicates::rowId))
                .containsExactly("plant 0", "plant 1", "plant 3", "plant 4", "plant 5", "plant 6", "plant 7");
        assertThat(numbersIn(replicates, "Pseudo-Value")).containsExactly(values(3, 4, 5, 40, 4, 6, 2), within(1e-12));
        assertThat(numbersIn(replicates, "Influence")[3]).isCloseTo(40 - 64.0 / 7, within(1e-12));
        assertThat(numbersIn(replicates, "Outlier")).containsExactly(0, 0, 0, 1, 0, 0, 0);
    }

    @Test
    void severalTermsKeepRowIdsUniqueAndTheOriginalInAColumn() {
        Table replicates = jackknife(example("plantgrowth"), "group=group statistic=mean,sd")
                .replicates();
        assertThat(IntStream.range(0, 60).mapToObj(replicates::rowId))
                .doesNotHaveDuplicates()
                .contains("Row29_2");
        assertThat(Collections.frequency(textsIn(replicates, "Row ID"), "Row29"))
                .isEqualTo(2);
    }

    @Test
    void deletingOneRowFromAQuantileIsSentToDeleteD() {
        Table table = oneSample(gaussian(1, 100));
        assertThat(text(jackknife(table, "statistic=median"), "Notes"))
                .contains("inconsistent", "'delete-d'", "11 or more");
        assertThat(jackknife(table, "statistic=median scheme=delete-d").warnings())
                .isEmpty();
    }

    @Test
    void aRowThatTheStatisticCannotDoWithoutIsNamed() {
        Result result = jackknife(table(numbers("x", 1, 1, 1, 2), numbers("y", 1, 2, 3, 4)), "statistic=pearson");
        assertThat(number(result, "Std. Error")).isNaN();
        assertThat(text(result, "Notes")).contains("undefined without 'Row3'");
    }

    @Test
    void optionsOfAnotherSchemeAreRefused() {
        assertThatThrownBy(() -> jackknife(FIVE, "delete=2"))
                .hasMessageContaining("'delete' applies only to the scheme 'delete-d'");
        assertThat(text(jackknife(FIVE, "scheme=delete-d delete=5"), "Notes")).contains("leaves none");
    }
}
