package org.redraw.engine.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.testing.ChiSquare;

class HypergeometricDrawsTest {
    private final UniformRandomProvider random = RandomStream.of(1).generator(0);

    @ParameterizedTest
    @CsvSource({"12, 5, 4", "12, 9, 10", "60, 25, 26", "200, 130, 150", "100000, 40, 3000", "5000, 2000, 900"})
    void drawsFitTheDistribution(int items, int marked, int drawn) {
        HypergeometricDistribution exact = new HypergeometricDistribution(items, marked, drawn);
        long least = exact.inverseCumulativeProbability(1e-3);
        long most = exact.inverseCumulativeProbability(1 - 1e-3);
        Map<Long, Double> odds = new HashMap<>();
        for (int hits = 0; hits <= drawn; hits++) {
            odds.merge(Math.max(least, Math.min(most, hits)), exact.probability(hits), Double::sum);
        }

        ChiSquare.assertDrawsFit(
                odds,
                40_000,
                draw -> Math.max(least, Math.min(most, HypergeometricDraws.draw(items, marked, drawn, random))));
    }

    @Test
    void trillionsHaveTheirMeanAndVariance() {
        Distribution draws = new Distribution(IntStream.range(0, 20_000)
                .mapToDouble(draw -> (double)
                        HypergeometricDraws.draw(10_000_000_000_000L, 3_000_000_000_000L, 4_000_000_000_000L, random))
                .toArray());
        double sd = Math.sqrt(4e12 * 0.3 * 0.7 * 0.6);

        assertThat(draws.mean()).isCloseTo(1.2e12, within(4 * sd / Math.sqrt(20_000)));
        assertThat(draws.sd()).isCloseTo(sd, withinPercentage(2));
    }
}
