package org.redraw.engine.bootstraptest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Result;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.table.Table;

/** P-values against those of all resamples, listed by a plain loop. */
class BootstrapTestTest {
    private static final double[] A = {9, 2, 7, 13};
    private static final double[] B = {1, 4, 5};
    private static final int REPLICATES = 50_000;

    private static Result test(Table table, String options) {
        return run(new BootstrapTest(), table, "replicates=" + REPLICATES + " replicates-table=false " + options);
    }

    private static List<double[]> resamples(double[] source, int size) {
        return IntStream.range(0, (int) Math.pow(source.length, size))
                .mapToObj(code -> IntStream.range(0, size)
                        .mapToDouble(place -> source[code / (int) Math.pow(source.length, place) % source.length])
                        .toArray())
                .toList();
    }

    /** The mean and its squared standard error. */
    private static double[] moments(double[] x) {
        double mean = Arrays.stream(x).sum() / x.length;
        return values(
                mean, Arrays.stream(x).map(value -> Math.pow(value - mean, 2)).sum() / (x.length - 1) / x.length);
    }

    private static double statistic(double[] first, double[] second, boolean studentized) {
        double difference = first[0] - second[0];
        return studentized && Math.abs(difference) > 1e-9 ? difference / Math.sqrt(first[1] + second[1]) : difference;
    }

    private static void assertNear(Result result, double ideal) {
        assertThat(number(result, "P-Value")).isCloseTo(ideal, within(4 * Math.sqrt(ideal * (1 - ideal) / REPLICATES)));
    }

    @ParameterizedTest
    @CsvSource({"shifted, plain", "shifted, studentized", "pooled, plain", "pooled, studentized"})
    void twoSamplesHaveTheirIdealPValue(String scheme, String form) {
        double[] pool = DoubleStream.concat(Arrays.stream(A), Arrays.stream(B)).toArray();
        Function<double[], List<double[]>> drawn = x -> resamples(
                        scheme.equals("pooled")
                                ? pool
                                : Arrays.stream(x)
                                        .map(value -> value - moments(x)[0])
                                        .toArray(),
                        x.length)
                .stream()
                .map(BootstrapTestTest::moments)
                .toList();
        boolean studentized = form.equals("studentized");
        double observed = statistic(moments(A), moments(B), studentized);
        List<double[]> seconds = drawn.apply(B);
        double ideal = drawn.apply(A).stream()
                .flatMapToDouble(first -> seconds.stream()
                        .mapToDouble(second -> statistic(first, second, studentized) >= observed - 1e-9 ? 1 : 0))
                .average()
                .orElseThrow();
        Result result = test(samples(A, B), "samples=g alternative=greater scheme=" + scheme + " form=" + form);
        assertThat(number(result, "Test Statistic")).isCloseTo(observed, within(1e-12));
        assertThat(text(result, "Method")).isEqualTo(scheme + " bootstrap test, " + form);
        assertNear(result, ideal);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneSampleIsShiftedToTheNullValue(boolean studentized) {
        double[] x = {2.4, 1.5, 3.7, 1.9, 2.5};
        double observed = statistic(moments(x), values(3, 0), studentized);
        double ideal = resamples(x, 5).stream()
                .mapToDouble(drawn -> statistic(moments(drawn), values(2.4, 0), studentized) <= observed + 1e-9 ? 1 : 0)
                .average()
                .orElseThrow();
        assertNear(
                test(oneSample(x), "null-value=3 alternative=less" + (studentized ? " statistic=t" : " form=plain")),
                ideal);
    }

    @Test
    void theIntervalEndsWhereTheTestStartsToReject() {
        Table table = example("aircondit");
        double upper = number(test(table, "replicates=1999"), "Upper");
        assertThat(number(test(table, "replicates=1999 null-value=" + (upper - 0.001)), "P-Value"))
                .isGreaterThan(0.05);
        assertThat(number(test(table, "replicates=1999 null-value=" + (upper + 0.001)), "P-Value"))
                .isLessThanOrEqualTo(0.05);
    }

    @Test
    void aPooledTestOfAShiftIsTheTestOfNoShiftOnMovedData() {
        Table moved = samples(Arrays.stream(A).map(value -> value + 10.1).toArray(), B);
        assertThat(number(test(moved, "samples=g scheme=pooled null-value=10.1"), "P-Value"))
                .isEqualTo(number(test(samples(A, B), "samples=g scheme=pooled"), "P-Value"));
    }

    @Test
    void aRatioIsTestedAgainstOne() {
        assertThat(text(test(samples(A, B), "samples=g contrast=ratio"), "Notes"))
                .contains("Null value: 1.");
    }

    @Test
    void constantDataHaveNoPValue() {
        Result result = test(oneSample(7, 7, 7), "");
        assertThat(number(result, "P-Value")).isNaN();
        assertThat(text(result, "Notes")).contains("do not vary");
    }

    @Test
    void hypothesesWithoutMeaningAreRefused() {
        assertThatThrownBy(() -> test(oneSample(A), "scheme=pooled"))
                .hasMessageContaining("needs two independent samples");
        assertThatThrownBy(() -> test(oneSample(A), "statistic=sd")).hasMessageContaining("Set option 'null-value'");
    }

    // R: twice the share of 200,000 tables from r2dtable whose difference of medians is as far out
    @ParameterizedTest
    @CsvSource({"equal-ratings, 0.109", "likert, 0.547"})
    void tiedMediansArePermuted(String file, double ideal) {
        Result result = test(caseFile(file), "samples=g statistic=median replicates=3999");
        assertThat(text(result, "Method")).isEqualTo("random permutation test");
        assertThat(number(result, "P-Value")).isCloseTo(ideal, within(4 * Math.sqrt(ideal * (2 - ideal) / 3999)));
    }

    // R: phyper(0, 19, 381, 30), and pbinom(0, 50, 0.03)
    @Test
    void rareEventsHaveTheirExactPValues() {
        double[] control =
                IntStream.range(0, 370).mapToDouble(row -> row < 19 ? 1 : 0).toArray();
        assertNear(test(samples(new double[30], control), "samples=g alternative=less"), 0.2193503035448);
        assertNear(test(oneSample(new double[50]), "null-value=0.03 alternative=less"), Math.pow(0.97, 50));
    }

    /** Of 20 ratings 5 lie above 3 and 3 below it, and 17 lie above 2. */
    @Test
    void rowsAtAClaimedMedianCountInItsFavour() {
        Table ratings = oneSample(
                "12233333333333344455".chars().mapToDouble(digit -> digit - '0').toArray());
        assertThat(number(test(ratings, "statistic=median null-value=3"), "P-Value"))
                .isEqualTo(1);
        assertNear(test(ratings, "statistic=median null-value=2 alternative=greater"), 1351.0 / (1 << 20));
    }

    @Test
    void theAutomaticAndTheDoubleIntervalAreThoseOfTheBootstrap() {
        String options = "columns=hours replicates=999 interval=automatic,double";
        assertThat(numbersIn(test(example("aircondit"), options).summary(), "Upper"))
                .isEqualTo(numbersIn(
                        run(new Bootstrap(), example("aircondit"), options).summary(), "Upper"));
    }

    @Test
    void fifteenNormalRowsRaiseNoWarning() {
        assertThat(test(oneSample(gaussian(1, 15)), "replicates=999").warnings())
                .isEmpty();
    }
}
