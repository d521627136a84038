package org.redraw.engine.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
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

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

class PermutationPValuesTest {
    private static final double[] A = {1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30};
    private static final double[] B = {0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.07, 3.14, 1.28};

    private static Result test(Table table, String options) {
        return run(new PermutationTest(), table, "statistic=mean shift-interval=never " + options);
    }

    private static double p(Table table, String options) {
        return number(test(table, options), "P-Value");
    }

    @Test
    void twentyArrangementsGiveOneInTwenty() {
        Result result = test(samples(values(121, 118, 110), values(34, 12, 22)), "samples=g alternative=greater");
        assertThat(text(result, "Method")).isEqualTo("exact permutation test");
        assertThat(number(result, "Replicates")).isEqualTo(20);
        assertThat(number(result, "P-Value")).isEqualTo(0.05);
    }

    @Test
    void darwinsPlantsGiveFishersValue() {
        assertThat(p(example("darwin"), "")).isEqualTo(1726.0 / 32768);
        assertThat(p(example("darwin"), "statistic=t")).isEqualTo(1726.0 / 32768);
        assertThat(p(example("darwin"), "statistic=sum alternative=greater")).isCloseTo(0.0263366699219, within(1e-12));
    }

    // R: pvalue(coin::oneway_test(weight ~ group, d, distribution = "exact", alternative = "less"))
    @Test
    void plantGrowthAgreesWithCoin() {
        Result result = test(example("plantgrowth"), "samples=group labels=ctrl,trt2 alternative=less");
        assertThat(text(result, "Term")).isEqualTo("weight: ctrl - trt2");
        assertThat(number(result, "P-Value")).isCloseTo(0.0241670094611, within(1e-12));
    }

    // R: coin::oneway_test and coin::wilcox_test of x ~ g | s, with distribution = "exact"
    @Test
    void unbalancedStrataAgreeWithCoin() {
        Table table = table(
                numbers("x", 3.1, 4.0, 2.2, 5.5, 9.1, 8.4, 7.7, 9.9, 10.5, 6.0, 1.2),
                texts("g", "a", "a", "a", "b", "a", "b", "b", "b", "b", "a", "b"),
                numbers("s", 1, 1, 1, 1, 2, 2, 2, 2, 2, 1, 1));
        assertThat(p(table, "samples=g strata=s alternative=less")).isCloseTo(0.613333333333333, within(1e-12));
        assertThat(p(table, "samples=g strata=s two-sided=absolute")).isCloseTo(0.813333333333333, within(1e-12));
        assertThat(p(table, "samples=g strata=s two-sided=absolute statistic=rank-sum"))
                .isCloseTo(0.853333333333333, within(1e-12));
    }

    // R: wilcox.test(a, b), the same with paired = TRUE, and t.test(a, b)
    @Test
    void ranksAndTAgreeWithR() {
        Result ranks = test(samples(A, B), "samples=g statistic=rank-sum");
        assertThat(number(ranks, "Estimate")).isEqualTo(58 + 45);
        assertThat(number(ranks, "P-Value")).isCloseTo(0.135911147675854, within(1e-12));
        Result paired = test(table(numbers("a", A), numbers("b", B)), "columns=a with=b statistic=rank-sum");
        assertThat(values(number(paired, "Estimate"), number(paired, "P-Value")))
                .containsExactly(40, 0.0390625);
        assertThat(number(test(samples(A, B), "samples=g statistic=t"), "Estimate"))
                .isCloseTo(1.205459645315855, within(1e-12));
    }

    // R: anova(lm(weight ~ group, PlantGrowth)) and kruskal.test(weight ~ group, PlantGrowth)
    @Test
    void threeSamplesAreComparedByFOrByRanks() {
        Table plants = example("plantgrowth");
        Result f = test(plants, "samples=group statistic=f");
        assertThat(number(f, "Estimate")).isCloseTo(4.84608786238013, within(1e-11));
        assertThat(number(f, "P-Value")).isEqualTo(p(plants, "samples=group statistic=mean"));
        assertThat(text(f, "Method")).isEqualTo("random permutation test");
        assertThat(number(test(plants, "samples=group statistic=rank-sum"), "Estimate"))
                .isCloseTo(7.988228749443715, within(1e-11));
    }

    /** Of 90 arrangements, the 6 that keep the pairs together are the most extreme. */
    @ParameterizedTest
    @ValueSource(strings = {"f", "t", "mean", "median", "rank-sum"})
    void threeSeparatePairsAreOneInFifteen(String statistic) {
        assertThat(p(samples(values(0.1, 0.2), values(1.3, 1.4), values(2.7, 2.9)), "samples=g statistic=" + statistic))
                .isEqualTo(6.0 / 90);
    }

    // R: cor.test(a[1:7], b[1:7], method = "spearman", alternative = "greater")
    @Test
    void associationAgreesWithR() {
        Result result = test(
                table(numbers("a", Arrays.copyOf(A, 7)), numbers("b", Arrays.copyOf(B, 7))),
                "statistic=spearman alternative=greater");
        assertThat(number(result, "Test Statistic")).isCloseTo(0.678571428571428, within(1e-12));
        assertThat(number(result, "P-Value")).isCloseTo(0.0547619047619048, within(1e-12));
    }

    /** Nine of the ten differences are negative and one is 0, so 2 of 1024 sign patterns are as low. */
    @Test
    void pairsAreMatchedByTheirColumn() {
        assertThat(p(example("sleep"), "columns=extra samples=group pairs=ID alternative=less"))
                .isEqualTo(2.0 / 1024);
        assertThat(p(example("sleep"), "columns=extra samples=group strata=ID alternative=less"))
                .isEqualTo(2.0 / 1024);
    }

    // R: binom.test(0, 99)$conf.int
    @Test
    void aRandomPValueIsNeverZeroAndHasItsCountAndInterval() {
        Table table = samples(
                IntStream.rangeClosed(1, 20).asDoubleStream().toArray(),
                IntStream.rangeClosed(101, 120).asDoubleStream().toArray());
        Result result = test(table, "samples=g alternative=less replicates=99");
        assertThat(values(number(result, "P-Value"), number(result, "Extreme Count"), number(result, "P-Value Lower")))
                .containsExactly(0.01, 0, 0);
        assertThat(number(result, "P-Value Upper")).isCloseTo(0.0365757449834789, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean", "sum", "pooled-t", "trimmed-mean"})
    void theToleranceForTiesScalesWithTheData(String statistic) {
        assertThat(p(
                        samples(values(1000.1, 1000.2, 1000.4), values(1000.3, 1000.0, 1000.1)),
                        "samples=g alternative=greater statistic=" + statistic))
                .isEqualTo(0.3);
    }

    @Test
    void aDoubledTailIsAtMostOne() {
        assertThat(p(samples(values(0, 0, 0), values(0, 0, 9)), "samples=g")).isEqualTo(1);
        assertThat(p(samples(values(1, 2), values(1, 2)), "samples=g")).isEqualTo(1);
    }

    @Test
    void theTwoSidedConventionIsNamed() {
        Table table = samples(values(1, 2), values(3, 4, 20));
        Result doubled = test(table, "samples=g");
        Result absolute = test(table, "samples=g two-sided=absolute");
        assertThat(values(number(doubled, "P-Value"), number(absolute, "P-Value")))
                .containsExactly(0.2, 0.5);
        assertThat(text(doubled, "Alternative")).isEqualTo("two-sided (doubled tail)");
        assertThat(text(absolute, "Alternative")).isEqualTo("two-sided (absolute value)");
        assertThat(text(doubled, "Notes")).contains("cannot fall below 0.2");
    }

    /** Whole numbers have no rounding, so their p-values are those of exact arithmetic. */
    @Property(tries = 60, seed = "6")
    void decimalsWithAnOffsetTieAsWholeNumbersDo(@ForAll long seed, @ForAll @IntRange(max = 9) int digits) {
        Random random = new Random(seed);
        double[][] whole = {
            random.ints(4, 0, 6).asDoubleStream().toArray(),
            random.ints(5, 0, 6).asDoubleStream().toArray()
        };
        double[][] decimal = Arrays.stream(whole)
                .map(x -> Arrays.stream(x)
                        .map(value -> Math.pow(10, digits) + value / 10)
                        .toArray())
                .toArray(double[][]::new);
        for (String statistic :
                List.of("mean", "median", "t", "pooled-t", "f", "variance", "sd", "iqr", "mad", "rank-sum")) {
            String options = "samples=g statistic=" + statistic;
            assertThat(p(samples(decimal), options)).as(statistic).isEqualTo(p(samples(whole), options));
        }
    }

    @Property(tries = 40, seed = "7")
    void enumerationCountsWhatALoopOverAllSubsetsCounts(@ForAll long seed) {
        int[] x = new Random(seed).ints(9, 0, 12).toArray();
        IntUnaryOperator sum = mask -> IntStream.range(0, 9)
                .filter(row -> (mask >> row & 1) == 1)
                .map(row -> x[row])
                .sum();
        long atMost = IntStream.range(0, 512)
                .filter(mask -> Integer.bitCount(mask) == 4 && sum.applyAsInt(mask) <= sum.applyAsInt(15))
                .count();
        Table table = samples(
                Arrays.stream(x, 0, 4).asDoubleStream().toArray(),
                Arrays.stream(x, 4, 9).asDoubleStream().toArray());
        assertThat(p(table, "samples=g alternative=less")).isEqualTo(atMost / 126.0);
    }

    /** Powers of two give every arrangement a value of its own. */
    @ParameterizedTest
    @CsvSource({
        "columns=x samples=g, 20",
        "columns=x samples=g strata=s, 9",
        "columns=x, 64",
        "columns=x with=y statistic=covariance strata=s, 36",
        "columns=x with=y statistic=covariance, 720"
    })
    void randomArrangementsAreAllEquallyLikely(String options, int arrangements) {
        Table table = table(
                numbers("x", 1, 2, 4, 8, 16, 32),
                numbers("y", 1, 100, 1e4, 1e6, 1e8, 1e10),
                texts("g", "a", "a", "b", "a", "b", "b"),
                numbers("s", 1, 1, 1, 2, 2, 2));
        Map<Long, Integer> exact = new HashMap<>();
        Arrays.stream(numbersIn(test(table, options).replicates(), "Value"))
                .forEach(value -> exact.put(Math.round(value * 30), 1));
        assertThat(exact).hasSize(arrangements);
        Column drawn = test(table, options + " enumerate=never replicates=20000")
                .replicates()
                .column("Value");
        assertDrawsFit(exact, 20_000, trial -> Math.round(drawn.number(trial) * 30));
    }

    @Test
    void oneAndEightThreadsGiveTheSameReplicates() {
        Table table = samples(gaussian(1, 200), gaussian(2, 300));
        assertThat(numbersIn(
                        run(new PermutationTest(), table, "samples=g replicates=1999", 1)
                                .replicates(),
                        "Value"))
                .isEqualTo(numbersIn(
                        run(new PermutationTest(), table, "samples=g replicates=1999", 8)
                                .replicates(),
                        "Value"));
    }

    @Test
    void aSkewedSampleIsSentToTheBootstrapTest() {
        assertThat(test(oneSample(Arrays.stream(gaussian(1, 100)).map(Math::exp).toArray()), "")
                        .warnings())
                .singleElement()
                .asString()
                .contains("skewed", "bootstrap test");
        assertThat(test(oneSample(gaussian(1, 100)), "").warnings()).isEmpty();
    }

    @Test
    void unequalSpreadsAndSizesAreSentToT() {
        Table table =
                samples(Arrays.stream(gaussian(1, 25)).map(value -> 5 * value).toArray(), gaussian(2, 90));
        assertThat(test(table, "samples=g").warnings())
                .singleElement()
                .asString()
                .contains("differ in spread", "'t'");
        assertThat(test(table, "samples=g statistic=t").warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            samples=group enumerate=always | 5550000000000 arrangements
            samples=group alternative=less | these settings compare two
            statistic=sd | cannot be tested by the statistic 'sd'
            strata=group | 'strata' applies only
            samples=group statistic=sd null-value=1 | 'null-value' applies only
            """)
    void whatCannotBeTestedIsRefusedByName(String options, String message) {
        assertThatThrownBy(() -> test(example("plantgrowth"), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
