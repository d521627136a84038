package org.redraw.engine.crossvalidation;

import static org.redraw.engine.testing.ChiSquare.assertDrawsFit;
import static org.redraw.engine.testing.Runs.settings;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;

class HoldOutsTest {
    private static final RandomStream STREAM = RandomStream.of(3);

    private static void assertCodesFit(String options, int rows, ToDoubleFunction<List<Integer>> odds) {
        HoldOuts splits =
                HoldOuts.of(settings(new CrossValidation(), options), rows, Units.ofRows(0, rows), new Notes());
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
            splits.fill(STREAM.generator(round), codes);
            return Arrays.stream(codes).boxed().toList();
        });
    }

    private static ToDoubleFunction<List<Integer>> arrangementsOf(Integer... sorted) {
        return codes -> codes.stream().sorted().toList().equals(List.of(sorted)) ? 1 : 0;
    }

    @Test
    void everyPartitionIntoEvenFoldsIsEquallyLikely() {
        assertCodesFit("folds=3", 5, arrangementsOf(0, 0, 1, 1, 2));
        assertCodesFit("scheme=repeated folds=2", 4, arrangementsOf(0, 0, 1, 1));
        assertCodesFit("scheme=grouped folds=2", 5, arrangementsOf(0, 0, 0, 1, 1));
    }

    @Test
    void everyMonteCarloTestSetIsEquallyLikely() {
        assertCodesFit("scheme=monte-carlo test-fraction=0.4", 5, arrangementsOf(0, 0, 1, 1, 1));
    }

    @Test
    void bootstrapCountsAreMultinomial() {
        assertCodesFit(
                "scheme=632",
                4,
                codes -> codes.stream().mapToInt(count -> count).sum() == 4
                        ? Math.exp(-codes.stream()
                                .mapToDouble(count -> Gamma.logGamma(count + 1))
                                .sum())
                        : 0);
    }
}
