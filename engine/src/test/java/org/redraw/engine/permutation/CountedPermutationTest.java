package org.redraw.engine.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Result;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.table.Table;

class CountedPermutationTest {
    /** Five values in each of two strata and so many samples, with counts near the given one. */
    private static Table counts(int samples, double count) {
        double[] noise = gaussian(samples, 10 * samples);
        Function<IntToDoubleFunction, double[]> column =
                cell -> IntStream.range(0, noise.length).mapToDouble(cell).toArray();
        return table(
                numbers("x", column.apply(row -> 1.5 + row % 5)),
                numbers("s", column.apply(row -> row / 5 % 2)),
                numbers("g", column.apply(row -> Math.floorDiv(row, 10))),
                numbers("n", column.apply(row -> Math.max(1, Math.rint(count + Math.sqrt(count) * noise[row])))));
    }

    private static Table repeated(Table counts) {
        int[] rows = IntStream.range(0, counts.rowCount())
                .flatMap(row -> IntStream.generate(() -> row)
                        .limit((long) counts.column("n").number(row)))
                .toArray();
        return new Table(Stream.of("x", "s", "g")
                .map(name -> numbers(name, Vectors.pick(numbersIn(counts, name), rows)))
                .toList());
    }

    private static Result test(Table table, String options) {
        return run(new PermutationTest(), table, "columns=x " + options);
    }

    /** R: fisher.test(matrix(c(3, 1, 1, 3), 2), alternative = "greater"). */
    @Test
    void aFewCountsGiveFishersExactTest() {
        Table tea = table(numbers("x", 1, 0, 1, 0), texts("g", "a", "a", "b", "b"), numbers("n", 3, 1, 1, 3));

        assertThat(number(test(tea, "samples=g counts=n statistic=mean alternative=greater"), "P-Value"))
                .isCloseTo(17.0 / 70, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "2, samples=g",
        "2, samples=g statistic=rank-sum",
        "2, samples=g statistic=mean strata=s",
        "2, samples=g statistic=sum",
        "3, samples=g statistic=f",
        "3, samples=g statistic=rank-sum",
        "2, samples=g statistic=gini",
        "2, samples=g expression=sd(x)/mean(x)",
        "1, null-value=3.5",
        "1, statistic=sign null-value=3.5",
        "1, statistic=rank-sum null-value=3.5",
        "2, with=g statistic=pearson",
        "2, with=g statistic=spearman"
    })
    void dealtCountsAgreeWithTheRepeatedRows(int samples, String options) {
        Table counts = counts(samples, 600.0 / samples);
        Result dealt = test(counts, options + " counts=n shift-interval=never replicates=1999");
        Result rows = test(repeated(counts), options + " shift-interval=never replicates=399");

        assertThat(number(dealt, "Estimate")).isCloseTo(number(rows, "Estimate"), withinPercentage(1e-6));
        assertThat(number(dealt, "Rows")).isEqualTo(number(rows, "Rows"));
        assertThat(number(dealt, "P-Value")).isCloseTo(number(rows, "P-Value"), within(0.15));
    }

    /** At this size Welch's t is normal. */
    @Test
    void billionsOfCountsGiveTheNormalTestAndInterval() {
        Result result = test(counts(2, 5e9), "samples=g counts=n replicates=3999");
        double t = number(result, "Test Statistic");
        double error = number(result, "Shift") / t;

        assertThat(number(result, "P-Value")).isCloseTo(2 * Normal.cumulative(-Math.abs(t)), within(0.05));
        assertThat(number(result, "Upper") - number(result, "Lower")).isCloseTo(2 * 1.96 * error, withinPercentage(5));
    }

    @Test
    void aLargeCrossTableHasTheChiSquareDistribution() {
        Result result = test(counts(3, 1e9), "samples=g counts=n statistic=chi-square replicates=3999");
        Distribution replicates = new Distribution(numbersIn(result.replicates(), "Value"));

        assertThat(replicates.mean()).isCloseTo(8, within(0.25));
        assertThat(replicates.sd()).isCloseTo(4, within(0.25));
    }

    @Test
    void aFormulaOfSumsIsNotTakenForOneOfMeans() {
        Result result = test(counts(2, 1e6), "samples=g counts=n expression=sum(x)/sd(x) replicates=99");

        assertThat(text(result, "Notes")).contains("depends on the samples' sizes");
    }
}
