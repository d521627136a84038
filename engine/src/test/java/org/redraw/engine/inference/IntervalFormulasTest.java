package org.redraw.engine.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Tables.values;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;

class IntervalFormulasTest {
    private static final Tails TAILS = new Tails(0.87, Alternative.TWO_SIDED);

    private static double replicate(int index) {
        return 3 + Math.log(index / 37.0) + Math.pow(index / 50.0, 2);
    }

    private static void assertEnds(Limits limits, double lower, double upper) {
        assertThat(values(limits.lower().value(), limits.upper().value()))
                .containsExactly(values(lower, upper), within(1e-12));
    }

    // R: boot.ci(b, conf = 0.87, L = c(-3, -2, -1, 0, 6)), where i <- 1:99, b$t0 is c(4.2, 0.8), and b$t is
    // cbind(3 + log(i / 37) + (i / 50)^2, (1 + i %% 7) / 5)
    @Test
    void everyIntervalIsBootCisOnTheSameReplicates() {
        Distribution replicates = new Distribution(IntStream.rangeClosed(1, 99)
                .mapToDouble(IntervalFormulasTest::replicate)
                .toArray());
        Distribution pivots = new Distribution(IntStream.rangeClosed(1, 99)
                .mapToDouble(index -> (replicate(index) - 4.2) / Math.sqrt((1 + index % 7) / 5.0))
                .toArray());
        assertEnds(
                IntervalFormulas.normal(2 * 4.2 - replicates.mean(), replicates.sd(), replicates, TAILS),
                1.03604401082038,
                7.07722200902211);
        assertEnds(IntervalFormulas.basic(4.2, replicates, TAILS), 0.977248533759195, 7.122701548451058);
        assertEnds(IntervalFormulas.percentile(replicates, TAILS), 1.27729845154894, 7.42275146624081);
        assertEnds(
                IntervalFormulas.studentized(4.2, Math.sqrt(0.8), pivots, TAILS), 0.460824521082264, 7.636446449876578);
        assertEnds(
                IntervalFormulas.bca(4.2, 180 / (6 * Math.pow(50, 1.5)), replicates, TAILS),
                1.48547063293127,
                7.55676082120806);
    }

    @Test
    void tiesWithTheEstimateCountHalfSoThatSymmetricReplicatesNeedNoCorrection() {
        Distribution replicates = new Distribution(IntStream.rangeClosed(-499, 499)
                .mapToDouble(index -> Math.abs(index) < 200 ? 0 : index)
                .toArray());
        assertEnds(IntervalFormulas.bca(0, 0, replicates, new Tails(0.9, Alternative.TWO_SIDED)), -450, 450);
    }

    @Test
    void anAccelerationPastThePoleEndsOnTheExtremeReplicateOfTheSameSide() {
        Distribution replicates = new Distribution(
                IntStream.rangeClosed(-499, 499).asDoubleStream().toArray());
        assertThat(IntervalFormulas.bca(0, 0.9, replicates, TAILS).upper().value())
                .isEqualTo(499);
    }

    @Test
    void replicatesAllOnOneSideHaveNoBiasCorrection() {
        assertThatThrownBy(() -> IntervalFormulas.bca(0, 0, new Distribution(values(1, 2, 3)), TAILS))
                .hasMessageContaining("one side");
    }

    /** Iambartsev's slides give this coefficient of variation for 1000 normal replicates. */
    @Test
    void theMonteCarloErrorOfANormalQuantileIsTheKnownOne() {
        Distribution replicates = new Distribution(IntStream.rangeClosed(1, 1000)
                .mapToDouble(rank -> Normal.quantile(rank / 1001.0))
                .toArray());
        End end = IntervalFormulas.quantile(replicates, 0.95);
        assertThat(end.monteCarloError() / end.value()).isCloseTo(0.0406, within(0.001));
    }
}
