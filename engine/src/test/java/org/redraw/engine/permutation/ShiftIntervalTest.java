package org.redraw.engine.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

class ShiftIntervalTest {
    private static final double[] A = {1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30};
    private static final double[] B = {0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.07, 3.14, 1.28};

    private static double[] interval(Table table, String options) {
        Result result = run(new PermutationTest(), table, "statistic=mean " + options);
        return values(number(result, "Lower"), number(result, "Shift"), number(result, "Upper"));
    }

    // R: wilcox.test(a, b, conf.int = TRUE), and the same with paired = TRUE
    @Test
    void rankSumsInvertToHodgesAndLehmannsInterval() {
        assertThat(interval(samples(A, B), "samples=g statistic=rank-sum")).containsExactly(-0.37, 0.56, 1.183);
        assertThat(interval(table(numbers("a", A), numbers("b", B)), "columns=a with=b statistic=rank-sum"))
                .containsExactly(0.02, 0.455, 0.786);
    }

    /** Hartigan's typical values: the ends are order statistics of the means of all subsets. */
    @Test
    void signFlipsOfAMeanInvertToSubsetMeans() {
        double[] means = IntStream.range(1, 512)
                .mapToDouble(mask -> IntStream.range(0, 9)
                        .filter(row -> (mask >> row & 1) == 1)
                        .mapToDouble(row -> A[row])
                        .average()
                        .orElseThrow())
                .sorted()
                .toArray();
        assertThat(interval(oneSample(A), ""))
                .containsExactly(values(means[11], Arrays.stream(A).sum() / 9, means[510 - 11]), within(1e-9));
    }

    @Property(tries = 12, seed = "8")
    void theTestRejectsJustOutsideTheIntervalAndNotJustInside(@ForAll long seed, @ForAll boolean random) {
        Table table = samples(
                gaussian(seed, 6),
                Arrays.stream(gaussian(seed + 1, 5)).map(Math::exp).toArray());
        for (String statistic : List.of("mean", "t", "median", "rank-sum")) {
            String options =
                    "samples=g level=0.8 statistic=" + statistic + (random ? " enumerate=never replicates=399" : "");
            double[] ends = interval(table, options);
            DoubleUnaryOperator p = shift -> number(
                    run(new PermutationTest(), table, options + " shift-interval=never null-value=" + shift),
                    "P-Value");
            assertThat(Math.max(p.applyAsDouble(ends[0] - 1e-7), p.applyAsDouble(ends[2] + 1e-7)))
                    .as(statistic)
                    .isLessThanOrEqualTo(0.2);
            assertThat(Math.min(p.applyAsDouble(ends[0] + 1e-7), p.applyAsDouble(ends[2] - 1e-7)))
                    .as(statistic)
                    .isGreaterThan(0.2);
        }
    }

    @Test
    void tooFewArrangementsRejectNoShift() {
        Table table = samples(values(121, 118, 110), values(34, 12, 22));
        assertThat(interval(table, "samples=g"))
                .startsWith(Double.NEGATIVE_INFINITY)
                .endsWith(Double.POSITIVE_INFINITY);
        assertThat(interval(table, "samples=g alternative=greater"))
                .startsWith(110 - 34)
                .endsWith(Double.POSITIVE_INFINITY);
    }

    /** The first sample is 1 higher in each stratum, but is mostly in the low one. */
    @Test
    void theShiftWithinStrataIsFreeOfTheirImbalance() {
        Table table = table(
                numbers("x", 1, 1, 1, 0, 101, 100, 100, 100),
                texts("g", "a", "a", "a", "b", "a", "b", "b", "b"),
                numbers("s", 1, 1, 1, 1, 2, 2, 2, 2));
        assertThat(interval(table, "samples=g strata=s")[1]).isEqualTo(1);
    }
}
