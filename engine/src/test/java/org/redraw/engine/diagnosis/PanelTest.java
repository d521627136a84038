package org.redraw.engine.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.table.Table;

class PanelTest {
    private static final int UNITS = 5;
    private static final int DAYS = 60;

    /** Each unit's x and y are series of their own with this memory, and y has a shock of this size for each day. */
    private static Table panel(int seed, double memory, double shock, boolean byDate) {
        double[] x = gaussian(3L * seed, UNITS * DAYS);
        double[] y = gaussian(3L * seed + 1, UNITS * DAYS);
        double[] shocks = gaussian(3L * seed + 2, DAYS);
        Stream.of(x, y)
                .forEach(series ->
                        Arrays.setAll(series, row -> series[row] + (row % DAYS > 0 ? memory * series[row - 1] : 0)));
        int[] rows = IntStream.range(0, x.length)
                .map(row -> byDate ? row % UNITS * DAYS + row / UNITS : row)
                .toArray();
        return table(
                numbers("x", Vectors.pick(x, rows)),
                numbers(
                        "y",
                        Arrays.stream(rows)
                                .mapToDouble(row -> y[row] + shock * shocks[row % DAYS])
                                .toArray()),
                numbers("t", Arrays.stream(rows).mapToDouble(row -> row % DAYS).toArray()),
                numbers(
                        "u",
                        Arrays.stream(rows)
                                .map(row -> row / DAYS)
                                .asDoubleStream()
                                .toArray()));
    }

    private static long warned(String job, IntFunction<Table> data) {
        String[] words = job.split(" ", 2);
        return IntStream.range(0, 40)
                .filter(seed -> run(analysis(words[0]), data.apply(seed), words[1] + " order-by=t")
                        .warnings()
                        .toString()
                        .contains("Dependence"))
                .count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap columns=y replicates=19", "regression-jackknife response=y predictors=x"})
    void namingTheTimeDoesNotHideTheMemoryOfEachUnit(String job) {
        assertThat(warned(job, seed -> panel(seed, 0.8, 0, false))).isGreaterThanOrEqualTo(36);
        assertThat(warned(job, seed -> panel(seed, 0.8, 0, true))).isGreaterThanOrEqualTo(32);
        assertThat(warned(job, seed -> panel(seed, 0, 0, false))).isLessThanOrEqualTo(2);
    }

    @Test
    void strataThatShareEachDaysShockAreNotIndependent() {
        String job = "bootstrap columns=y replicates=19 strata=u";

        assertThat(warned(job, seed -> panel(seed, 0, 1, false))).isGreaterThanOrEqualTo(36);
        assertThat(warned(job, seed -> panel(seed, 0, 0, false))).isLessThanOrEqualTo(2);
    }
}
