package org.redraw.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.math3.special.Gamma;

/** Compares random draws with their exact distribution. */
public final class ChiSquare {
    /** The draws are seeded, so a right sampler either always passes or is this unlucky once. */
    private static final double SIGNIFICANCE = 1e-4;

    private ChiSquare() {}

    /**
     * Asserts that the outcomes of draws 0, 1, 2 and so on fit their probabilities.
     *
     * @param odds each possible outcome with a number proportional to its probability
     */
    public static <T> void assertDrawsFit(Map<T, ? extends Number> odds, int draws, IntFunction<T> draw) {
        Map<T, Integer> counts = new HashMap<>();
        for (int index = 0; index < draws; index++) {
            counts.merge(draw.apply(index), 1, Integer::sum);
        }
        assertThat(odds.keySet()).containsAll(counts.keySet());
        double total = odds.values().stream().mapToDouble(Number::doubleValue).sum();
        double statistic = 0;
        for (Map.Entry<T, ? extends Number> outcome : odds.entrySet()) {
            double expected = draws * outcome.getValue().doubleValue() / total;
            statistic += Math.pow(counts.getOrDefault(outcome.getKey(), 0) - expected, 2) / expected;
        }
        assertThat(Gamma.regularizedGammaQ((odds.size() - 1) / 2.0, statistic / 2))
                .as("p-value of the chi-square test")
                .isGreaterThan(SIGNIFICANCE);
    }
}
