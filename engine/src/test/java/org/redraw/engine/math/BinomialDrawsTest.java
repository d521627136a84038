package org.redraw.engine.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.testing.ChiSquare;

class BinomialDrawsTest {
    /** Each tail beyond three standard deviations is one outcome. */
    @ParameterizedTest
    @CsvSource({"5, 0.3", "20, 0.5", "40, 0.9", "101, 0.1", "1000, 0.37", "2000000000, 2e-9", "2000000000, 3e-8"})
    void drawsFollowTheBinomialDistribution(int trials, double chance) {
        BinomialDistribution exact = new BinomialDistribution(null, trials, chance);
        Map<Long, Double> odds = new HashMap<>();
        double mean = trials * chance;
        long lowest = (long) Math.max(0, mean - 3 * Math.sqrt(mean * (1 - chance)));
        long highest = (long) Math.min(trials, mean + 3 * Math.sqrt(mean * (1 - chance)));
        for (int count = 0; count <= Math.min(trials, 2 * mean + 50); count++) {
            odds.merge(Math.max(lowest, Math.min(highest, count)), exact.probability(count), Double::sum);
        }
        UniformRandomProvider random = RandomStream.of(1).generator(0);
        ChiSquare.assertDrawsFit(
                odds, 100_000, draw -> Math.max(lowest, Math.min(highest, BinomialDraws.draw(trials, chance, random))));
    }

    @Test
    void aTrillionTrialsHaveTheirMeanAndSpread() {
        UniformRandomProvider random = RandomStream.of(1).generator(0);
        Distribution scores = new Distribution(IntStream.range(0, 100_000)
                .mapToDouble(draw -> (BinomialDraws.draw(1_000_000_000_000L, 0.2, random) - 2e11) / 4e5)
                .toArray());
        assertThat(scores.mean()).isCloseTo(0, within(0.01));
        assertThat(scores.sd()).isCloseTo(1, within(0.01));
        assertThat(scores.quantile(0.99)).isCloseTo(2.326, within(0.04));
    }
}
