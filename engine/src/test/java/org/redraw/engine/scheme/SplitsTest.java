package org.redraw.engine.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redraw.engine.testing.ChiSquare.assertDrawsFit;
import static org.redraw.engine.testing.Runs.settings;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.redraw.engine.crossvalidation.CrossValidation;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.Settings;
import org.redraw.engine.resample.ResampleTable;
import org.redraw.engine.resample.Resampler;
import org.redraw.engine.resample.Resamples;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Tables;

class SplitsTest {
    private static final RandomStream STREAM = RandomStream.of(3);

    private static Settings options(String text) {
        return settings(new CrossValidation(), text);
    }

    private static Splits dealt(int rows, int folds) {
        return Splits.dealt(Units.ofRows(0, rows), false, false, options("folds=" + folds), new Notes());
    }

    private static void assertCodesFit(Splits splits, int rows, ToDoubleFunction<List<Integer>> odds) {
        Map<List<Integer>, Double> outcomes = new HashMap<>();
        int base = rows + 1;
        for (int number = 0; number < Math.pow(base, rows); number++) {
            int digits = number;
            List<Integer> codes = IntStream.range(0, rows)
                    .mapToObj(row -> digits / (int) Math.pow(base, row) % base)
                    .toList();
            if (odds.applyAsDouble(codes) > 0) {
                outcomes.put(codes, odds.applyAsDouble(codes));
            }
        }
        assertDrawsFit(outcomes, 20_000, round -> {
            int[] codes = new int[rows];
            splits.draw().fill(STREAM.generator(round), codes);
            return Arrays.stream(codes).boxed().toList();
        });
    }

    private static ToDoubleFunction<List<Integer>> arrangementsOf(Integer... sorted) {
        return codes -> codes.stream().sorted().toList().equals(List.of(sorted)) ? 1 : 0;
    }

    @Test
    void everyPartitionIntoEvenFoldsIsEquallyLikely() {
        assertCodesFit(dealt(5, 3), 5, arrangementsOf(0, 0, 1, 1, 2));
        assertCodesFit(dealt(4, 2), 4, arrangementsOf(0, 0, 1, 1));
        assertCodesFit(dealt(5, 2), 5, arrangementsOf(0, 0, 0, 1, 1));
    }

    @Test
    void everyMonteCarloTestSetIsEquallyLikely() {
        assertCodesFit(Splits.monteCarlo(5, options("test-fraction=0.4")), 5, arrangementsOf(0, 0, 1, 1, 1));
    }

    @Test
    void bootstrapCountsAreMultinomial() {
        assertCodesFit(
                Splits.redrawn("", 4, options("scheme=632")),
                4,
                codes -> codes.stream().mapToInt(count -> count).sum() == 4
                        ? Math.exp(-codes.stream()
                                .mapToDouble(count -> Gamma.logGamma(count + 1))
                                .sum())
                        : 0);
    }

    /** Two rows for each of the days 1 to 8, the latest first. */
    private static List<String> rollingFolds(String options) {
        Table table = Tables.table(Tables.numbers(
                "day", IntStream.range(0, 16).mapToDouble(row -> 8 - row % 8).toArray()));
        Settings settings = settings(new ResampleTable(), "scheme=rolling-origin order-by=day " + options);
        Resamples resamples = new Resampler(table.spec(), settings).draw(table);
        Function<int[], String> days = rows -> Arrays.stream(rows)
                .map(row -> 8 - row % 8)
                .sorted()
                .mapToObj(String::valueOf)
                .collect(Collectors.joining());
        return IntStream.rangeClosed(1, resamples.count())
                .mapToObj(resamples::iteration)
                .map(map -> days.apply(map.rows()) + " " + days.apply(map.leftOut()))
                .toList();
    }

    @Test
    void aRollingOriginTestsLaterTimesOnEarlierOnes() {
        assertThat(rollingFolds("folds=2")).containsExactly("11223344 5566", "112233445566 7788");
        assertThat(rollingFolds("folds=10")).hasSize(4).startsWith("11223344 55");
        assertThat(rollingFolds("folds=2 horizon=1 gap=2 window=3")).containsExactly("223344 77", "334455 88");
        assertThatThrownBy(() -> rollingFolds("folds=4 horizon=2")).hasMessageContaining("leave none to train on");
    }
}
