package org.redraw.engine.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.texts;
import static org.redraw.engine.testing.Tables.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redraw.engine.Result;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

class AdjustmentTest {
    private static final double[][] COLUMNS = {
        {1.2, 2.3, 1.9, 2.8, 3.9, 4.4, 3.1, 5.0, 4.6},
        {10, 31, 22, 15, 29, 35, 18, 44, 27},
        {0.5, 0.1, 0.9, 0.4, 0.3, 0.8, 0.2, 0.65, 0.55},
        {5, 7, 6, 9, 8, 12, 11, 10, 7.5}
    };

    private static Table summary(String options, double[]... columns) {
        List<Column> all = new ArrayList<>(List.of(texts("g", "a", "a", "a", "a", "b", "b", "b", "b", "b")));
        Arrays.stream(columns).forEach(column -> all.add(numbers("x" + all.size(), column)));
        return run(new PermutationTest(), new Table(all), "samples=g statistic=mean shift-interval=never " + options)
                .summary();
    }

    // R: multtest::mt.maxT(columns, labels, B = 0), and p.adjust(rawp, "BH")
    @Test
    void adjustedPValuesAgreeWithMulttest() {
        Table summary = summary("statistic=t two-sided=absolute", COLUMNS);
        assertThat(numbersIn(summary, "P-Value"))
                .containsExactly(values(2 / 126.0, 15 / 126.0, 115 / 126.0, 7 / 126.0), within(1e-12));
        assertThat(numbersIn(summary, "Max-T P-Value"))
                .containsExactly(values(2 / 126.0, 27 / 126.0, 115 / 126.0, 21 / 126.0), within(1e-12));
        assertThat(numbersIn(summary, "BH P-Value"))
                .containsExactly(values(8 / 126.0, 20 / 126.0, 115 / 126.0, 14 / 126.0), within(1e-12));
    }

    @Test
    void copiesOfOneColumnCostNothingWhateverTheirUnits() {
        double[] scaled =
                Arrays.stream(COLUMNS[3]).map(value -> 1000 * value + 0.1).toArray();
        Table summary = summary("two-sided=absolute", COLUMNS[3], scaled);
        assertThat(numbersIn(summary, "Max-T P-Value")).isEqualTo(numbersIn(summary, "P-Value"));
    }

    @Test
    void columnsWithOtherRowsAreJoinedByBonferroni() {
        double[] holed = COLUMNS[3].clone();
        holed[2] = Double.NaN;
        Table summary = summary("alternative=less", COLUMNS[0], holed);
        assertThat(numbersIn(summary, "Max-T P-Value"))
                .isEqualTo(Arrays.stream(numbersIn(summary, "P-Value"))
                        .map(p -> 2 * p)
                        .toArray());
    }

    @Test
    void theMethodsSayWhereBonferroniRan() {
        Result result =
                run(new PermutationTest(), example("plantgrowth"), "samples=group reference=ctrl replicates=99");

        assertThat(result.view().methods().orElseThrow())
                .contains("across tests of different rows by Bonferroni's inequality");
    }

    @Test
    void withNoEffectAnyRejectionIsAsRareAsTheLevel() {
        long rejections = IntStream.range(0, 400)
                .mapToObj(trial -> summary(
                        "replicates-table=false two-sided=absolute",
                        IntStream.range(0, 6)
                                .mapToObj(column -> gaussian(6 * trial + column, 9))
                                .toArray(double[][]::new)))
                .filter(summary ->
                        Arrays.stream(numbersIn(summary, "Max-T P-Value")).anyMatch(p -> p <= 0.2))
                .count();
        // Three binomial standard errors about 400 * 25 / 126.
        assertThat(rejections).isBetween(55L, 103L);
    }
}
