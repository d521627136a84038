package org.redraw.engine.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

class ClusterPermutationTest {
    private static Result test(Table table, String options) {
        return run(new PermutationTest(), table, "columns=x " + options);
    }

    /** Each of the values is a cluster of so many rows around it, in one of the samples and one of two strata. */
    private static Table clusters(double[] means, int samples, int rows) {
        Function<IntToDoubleFunction, double[]> column = cell ->
                IntStream.range(0, means.length * rows).mapToDouble(cell).toArray();
        return table(
                numbers("x", column.apply(row -> means[row / rows] + (row % rows - (rows - 1) / 2.0) / 4)),
                numbers("c", column.apply(row -> Math.floorDiv(row, rows))),
                numbers("g", column.apply(row -> row / rows % samples)),
                numbers("s", column.apply(row -> row / rows < 5 ? 0 : 1)));
    }

    /** R: oneway_test(size ~ factor(arm), aggregate(size ~ mouse + arm, mice, mean), distribution = "exact") of coin. */
    @ParameterizedTest
    @ValueSource(strings = {"mean", "t"})
    void wholeMiceChangeArms(String statistic) {
        Result result = run(
                new PermutationTest(),
                caseFile("mice"),
                "columns=size samples=arm clusters=mouse statistic=" + statistic);

        assertThat(number(result, "P-Value")).isCloseTo(70.0 / 252, within(1e-12));
        assertThat(text(result, "Method")).isEqualTo("exact cluster permutation test");
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2, samples=g",
        "2, samples=g statistic=pooled-t null-value=0.3",
        "3, samples=g statistic=f",
        "2, samples=g statistic=mean strata=s",
        "1, null-value=0.2",
        "1, statistic=mean alternative=less"
    })
    void equalClustersAreTestedLikeTheirMeans(int samples, String options) {
        double[] means = gaussian(samples, samples == 3 ? 9 : 12);
        Result whole = test(clusters(means, samples, 4), options + " clusters=c");
        Result ofMeans = test(clusters(means, samples, 1), options);

        for (String column : List.of("Estimate", "P-Value", "Lower", "Upper", "Replicates")) {
            assertThat(numbersIn(whole.summary(), column))
                    .as(column)
                    .containsExactly(numbersIn(ofMeans.summary(), column), within(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2, samples=g statistic=sum two-sided=absolute", "2, samples=g statistic=rank-sum two-sided=absolute",
                "3, samples=g statistic=rank-sum", "3, samples=g statistic=mean",
        "2, samples=g statistic=rank-sum strata=s two-sided=absolute", "2, samples=g statistic=median",
                "3, samples=g statistic=iqr", "2, samples=g statistic=sum contrast=ratio",
        "1, statistic=rank-sum null-value=3", "1, statistic=sign null-value=3", "1, statistic=median null-value=3.5",
                "3, samples=g statistic=chi-square"
    })
    void clustersOfOneRowAreRows(int samples, String options) {
        Table table = clusters(values(3, 1, 4, 1, 5, 9, 2, 6, 5), samples, 1);
        Result whole = test(table, options + " clusters=c");
        Result rows = test(table, options);

        assertThat(numbersIn(whole.replicates(), "Value"))
                .containsExactly(numbersIn(rows.replicates(), "Value"), within(1e-9));
        assertThat(number(whole, "P-Value")).isEqualTo(number(rows, "P-Value"));
    }

    /** Clusters of 1 to 11 rows; the test is exact only if the data tie with their own arrangement. */
    @ParameterizedTest
    @ValueSource(strings = {"t", "rank-sum", "median", "trimmed-mean", "gini"})
    void theObservedArrangementIsOneOfThoseListed(String statistic) {
        double[] x = Arrays.stream(gaussian(3, 66)).map(Math::exp).toArray();
        double[] clusters = IntStream.range(0, 66)
                .mapToDouble(row -> Math.floor(Math.sqrt(2 * row + 0.25) - 0.5))
                .toArray();
        Table table = table(
                numbers("x", x),
                numbers("c", clusters),
                numbers("g", Arrays.stream(clusters).map(cluster -> cluster % 2).toArray()));

        Result result = test(table, "samples=g clusters=c shift-interval=never statistic=" + statistic);

        assertThat(text(result, "Method")).matches("exact cluster permutation test, (studentized|normalized)");
        assertThat(numbersIn(result.replicates(), "Value"))
                .hasSize(462)
                .containsOnlyOnce(number(result, "Test Statistic"));
    }

    @Test
    void clustersThatSpanTheSamplesAreRefused() {
        Result result = test(clusters(gaussian(1, 12), 2, 3), "samples=g clusters=s");

        assertThat(number(result, "P-Value")).isNaN();
        assertThat(text(result, "Notes")).contains("rows in several samples", "'strata'");
    }

    @Test
    void anAssociationTakesNoClusters() {
        assertThatThrownBy(() -> test(clusters(gaussian(1, 12), 2, 3), "with=g statistic=pearson clusters=c"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'clusters' applies only to samples and pairs");
    }
}
