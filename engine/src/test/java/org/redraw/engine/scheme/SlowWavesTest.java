package org.redraw.engine.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.testing.Tables;

class SlowWavesTest {
    /** Parseval's identity. */
    @Test
    void allWavesTogetherGiveTheVarianceOfIndependentRows() {
        double[] series = Tables.gaussian(1, 20);
        double sd = new Distribution(series).sd();
        assertThat(new SlowWaves(series).variance(19)).isCloseTo(20 * sd * sd, within(1e-10));
    }

    /** A moving average of two terms has 4 for the variance of its sum, per row, and 2 for that of a row. */
    @Test
    void blocksMissTheCovarianceAtTheirJoints() {
        double[] noise = Tables.gaussian(1, 40_001);
        SlowWaves waves = new SlowWaves(IntStream.range(0, 40_000)
                .mapToDouble(row -> noise[row] + noise[row + 1])
                .toArray());
        for (boolean stationary : List.of(true, false)) {
            assertThat(waves.blockVariance(4, stationary) / 40_000).isCloseTo(2 + 2 * 0.75, withinPercentage(4));
            assertThat(waves.outlasts(1, stationary, 0.01)).isTrue();
            assertThat(waves.outlasts(waves.memory(), stationary, 0.01)).isFalse();
        }
    }
}
