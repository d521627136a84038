package org.redraw.engine.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Result;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Table;

class MovedRowsTest {
    /** The ranks 1 2 3 4 against 2 1 4 3 differ by 1 each, so Spearman's formula gives 1 - 6 * 4 / 60. */
    @Test
    void itEvaluatesTheStatisticOnTheRearrangedColumn() {
        Values values = new Values(new double[] {1, 2, 3, 9}, new double[] {5, 6, 8, 20}, 0, 4);
        TestStatistic statistic = new MovedRows(StatisticSpec.of(Statistic.SPEARMAN), values, false);
        assertThat(statistic.evaluate(new int[] {1, 0, 3, 2})).isCloseTo(0.6, within(1e-12));
        assertThat(statistic.evaluate(new int[] {3, 2, 1, 0})).isCloseTo(-1, within(1e-12));
    }

    /** An estimator has to take up all that has moved, as a new one would. */
    @ParameterizedTest
    @ValueSource(strings = {"PEARSON", "KENDALL", "COVARIANCE", "RATIO_OF_MEANS", "WEIGHTED_MEAN", "GINI"})
    void wholeRowsChangeSamples(Statistic statistic) {
        StatisticSpec spec = StatisticSpec.of(statistic);
        double[] x = Arrays.stream(gaussian(1, 17)).map(Math::exp).toArray();
        double[] y = Arrays.stream(gaussian(2, 17)).map(Math::exp).toArray();
        int[] order = IntStream.range(0, 17).map(row -> 5 * row % 17).toArray();
        Values moved = new Values(Vectors.pick(x, order), Vectors.pick(y, order), 0, 7, 17);
        double variance = 0;
        for (int sample = 0; sample < 2; sample++) {
            Values own = moved.only(sample);
            double size = own.size();
            double sd = new Distribution(IntStream.range(0, own.size())
                            .mapToDouble(row -> spec.bind(own).evaluateWithout(Vectors.ones(own.size()), row))
                            .toArray())
                    .sd();
            variance += sd * sd * (size - 1) * (size - 1) / size;
        }

        assertThat(new MovedRows(spec, new Values(x, y, 0, 7, 17), true).evaluate(order))
                .isCloseTo(Estimate.of(spec, moved).value() / Math.sqrt(variance), within(1e-9));
    }

    /** R: sum(revenue) / sum(sessions) in each arm; the difference has a standard error of 0.257. */
    @Test
    void aRatioMetricIsStudentized() {
        Result result = run(
                new PermutationTest(),
                caseFile("ab-test"),
                "columns=revenue with=sessions statistic=ratio-of-means samples=arm reference=control replicates=199");

        assertThat(number(result, "Estimate")).isCloseTo(0.5218259257, within(1e-9));
        assertThat(number(result, "Test Statistic")).isCloseTo(0.5218 / 0.257, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"standardized, t", "relative-change, t", "superiority, rank-sum"})
    void aContrastIsTestedByItsDifference(String contrast, String statistic) {
        Table table = samples(values(7, 9, 12, 8, 15), values(6, 4, 9, 5, 3, 7));
        Result result = run(new PermutationTest(), table, "samples=g statistic=mean contrast=" + contrast);
        Result estimated =
                run(new Bootstrap(), table, "samples=g interval=automatic replicates=99 contrast=" + contrast);

        assertThat(number(result, "P-Value"))
                .isEqualTo(number(run(new PermutationTest(), table, "samples=g statistic=" + statistic), "P-Value"));
        assertThat(number(result, "Estimate")).isEqualTo(number(estimated, "Estimate"));
        assertThat(number(result, "Lower")).isEqualTo(number(estimated, "Lower"));
    }

    /** R: fisher.test(matrix(c(3, 2, 0, 5), 2)). */
    @Test
    void anInfiniteOddsRatioStillHasFishersTest() {
        Result result = run(
                new PermutationTest(),
                samples(values(1, 1, 1, 0, 0), new double[5]),
                "samples=g statistic=mean contrast=odds-ratio");

        assertThat(number(result, "P-Value")).isCloseTo(1.0 / 6, within(1e-12));
    }
}
