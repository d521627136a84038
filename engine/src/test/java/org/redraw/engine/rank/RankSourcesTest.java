package org.redraw.engine.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.rank.Rankings.PUBLISHED;
import static org.redraw.engine.rank.Rankings.notes;
import static org.redraw.engine.rank.Rankings.probabilities;
import static org.redraw.engine.rank.Rankings.published;
import static org.redraw.engine.rank.Rankings.rank;
import static org.redraw.engine.rank.Rankings.value;
import static org.redraw.engine.rank.Rankings.valuesOf;
import static org.redraw.engine.rank.Rankings.wide;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Result;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;
import org.redraw.engine.table.Table;

/** The parametric bootstrap, conditional mean ranks, counts and sampling weights. */
class RankSourcesTest {
    private static final double[] X = {1, 2, 3, 4, 5, 1, 2, 3, 4, 5};
    private static final double[] COUNTS = {4, 9, 15, 8, 4, 2, 5, 14, 12, 7};

    private static Table ratings(double[] counts) {
        return table(
                numbers("x", X), texts("g", "a", "a", "a", "a", "a", "b", "b", "b", "b", "b"), numbers("n", counts));
    }

    private static double sd(Result result, String item, String column) {
        return new Distribution(valuesOf(result.replicates(), item, column)).sd();
    }

    /** Means of m normal rows are normal, so one leads with the chance Φ(gap / √(2 s² / m)). */
    @Test
    void theNormalFamilyGivesTheNormalChanceOfALead() {
        Table table = samples(values(2, 3, 4, 5, 6), values(1, 2, 3, 4, 5));
        Result result = rank(table, "value=x item=g family=normal fraction=0.4 replicates=19999");
        assertThat(probabilities(result, "a", 2)[0]).isCloseTo(Normal.cumulative(1 / Math.sqrt(2.5)), within(0.01));
        assertThat(text(result, "Method")).isEqualTo("m-out-of-n, parametric (normal)");
    }

    /** Of two exponential values, one is the larger with the chance of its share of the means. */
    @Test
    void theExponentialFamilyReachesBeyondTheRows() {
        Table table = samples(values(5, 6, 7), values(1, 2, 3));
        Result result = rank(table, "value=x item=g family=exponential statistic=median fraction=0.4 replicates=19999");
        assertThat(probabilities(result, "a", 2)[0]).isCloseTo(0.75, within(0.01));
    }

    @Test
    void aFamilyThatDoesNotSuitIsNamed() {
        Table table = samples(
                values(1, 30, 2, 50, 0, 4, 70, 9, 1, 2), values(0, 0, 40, 3, 9, 1, 1, 25, 2, 6), values(1, -2, 3));
        Result result = rank(table, "value=x item=g family=poisson replicates=199");
        assertThat(notes(result, "a")).contains("Poisson family fits these data badly");
        assertThat(notes(result, "c")).contains("Not ranked. The Poisson family needs whole numbers");
        assertThatThrownBy(() -> rank(wide(1, 20, 0, 0), "family=normal scheme=synchronous"))
                .hasMessageContaining("fits each column apart");
        assertThatThrownBy(() -> rank(wide(1, 20, 0, 0, 0), "family=normal statistic=pearson response=x0"))
                .hasMessageContaining("'family' applies only");
    }

    /** Among p tied items the conditional mean rank is 1 + (p - 1) U, for a uniform U. */
    @Test
    void tiedItemsHaveUniformConditionalMeanRanks() {
        Result result = rank(published(1, 50, new double[11]), PUBLISHED + "interval=conditional-mean");
        assertThat(value(result, "Row0", "Lower")).isCloseTo(1.25, within(0.06));
        assertThat(value(result, "Row0", "Upper")).isCloseTo(10.75, within(0.06));
        assertThat(value(result, "Row0", "Conditional Mean Rank SD"))
                .isCloseTo(10 / Math.sqrt(12), within(0.06))
                .isCloseTo(sd(result, "Row0", "Conditional Mean Rank"), within(1e-3));
    }

    @Test
    void aConditionalMeanRankAddsUpTheOthersChancesToLead() {
        Result result =
                rank(published(1, 50, 1, 0, -1), PUBLISHED + "interval=conditional-mean fraction=1 replicates=99");
        double[] own = valuesOf(result.replicates(), "Row1", "Value");
        assertThat(valuesOf(result.replicates(), "Row1", "Conditional Mean Rank"))
                .containsExactly(
                        Arrays.stream(own)
                                .map(x -> 1 + Normal.cumulative(1 - x) + Normal.cumulative(-1 - x))
                                .toArray(),
                        within(0.03));
    }

    @ParameterizedTest
    @ValueSource(strings = {"statistic=mean", "statistic=sum", "statistic=sd", "statistic=median", "family=normal"})
    void countsAreRepeatedRows(String option) {
        Table repeated = samples(IntStream.of(0, 5)
                .mapToObj(first -> IntStream.range(first, first + 5)
                        .flatMap(row -> IntStream.generate(() -> row).limit((long) COUNTS[row]))
                        .mapToDouble(row -> X[row])
                        .toArray())
                .toArray(double[][]::new));
        String options = "value=x item=g fraction=0.5 replicates=3999 " + option;
        Result counted = rank(ratings(COUNTS), options + " counts=n");
        Result expected = rank(repeated, options);
        for (String column : List.of("Estimate", "Rows", "Resample Size")) {
            assertThat(value(counted, "a", column)).as(column).isCloseTo(value(expected, "a", column), within(1e-9));
        }
        assertThat(value(counted, "a", "Std. Error")).isCloseTo(value(expected, "a", "Std. Error"), within(0.1));
        assertThat(sd(counted, "a", "Value")).isCloseTo(sd(expected, "a", "Value"), withinPercentage(12));
        assertThat(value(counted, "a", "Mean Rank")).isCloseTo(value(expected, "a", "Mean Rank"), within(0.04));
    }

    @Test
    void billionsOfCountsTakeNoLonger() {
        Result result = rank(
                ratings(Arrays.stream(COUNTS).map(count -> count * 1e9).toArray()),
                "value=x item=g counts=n interval=simultaneous replicates=999");
        assertThat(value(result, "b", "Rows")).isEqualTo(4e10);
        assertThat(value(result, "b", "Upper")).isEqualTo(1);
    }

    /** McNemar's statistic is 12 / √20 for 16 against 4, and 6 / √20 for 13 against 7. */
    @Test
    void countedPairsAreComparedByMcNemarsTest() {
        for (int ahead : new int[] {16, 13}) {
            Table table = table(
                    numbers("new", 1, 1, 0, 0), numbers("old", 1, 0, 1, 0), numbers("n", 500, ahead, 20 - ahead, 480));
            assertThat(value(rank(table, "counts=n interval=simultaneous replicates=199"), "new", "Upper"))
                    .isEqualTo(ahead == 16 ? 1 : 2);
        }
    }

    @Test
    void samplingWeightsTravelWithTheirRows() {
        Result result = rank(ratings(COUNTS), "value=x item=g sampling-weights=n interval=simultaneous replicates=199");
        assertThat(value(result, "a", "Estimate")).isCloseTo(119 / 40.0, within(1e-12));
        assertThat(value(result, "a", "Rows")).isEqualTo(5);
        assertThat(value(result, "a", "Std. Error")).isBetween(0.4, 0.6);
        assertThatThrownBy(() -> rank(ratings(COUNTS), "value=x item=g sampling-weights=n statistic=sum"))
                .hasMessageContaining("'sampling-weights' does not go with");
    }
}
