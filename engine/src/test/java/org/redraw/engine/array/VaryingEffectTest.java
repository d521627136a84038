package org.redraw.engine.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Tables.gaussian;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redraw.engine.Analysis;

/** Taking the effect for constant rejects over a fifth of these true hypotheses; at 5%, 20 of 200 is 3 errors too many. */
class VaryingEffectTest {
    private static final int ARRAYS = 200;
    private static final int MOST_REJECTIONS = 19;

    private static long rejections(Analysis analysis, String layout, int height, int width) {
        return IntStream.range(0, ARRAYS)
                .filter(seed -> {
                    Grid grid = Grid.gaussian(seed, height, width);
                    double[] slopes = gaussian(ARRAYS + seed, height);
                    for (int row = 0; row < height; row++) {
                        for (int column = 0; column < width; column++) {
                            grid.rows()[row][column] += 1.5 * slopes[row] * (column % 2 - 0.5);
                        }
                    }
                    String options = layout + " value=y treatment=t statistic=contrast replicates=79 seed=" + seed;
                    return number(run(analysis, grid.longTable(), options, 1), "P-Value") <= 0.05;
                })
                .count();
    }

    @Test
    void theTwoWayTestKeepsItsSize() {
        assertThat(rejections(new TwoWayBootstrap(), "row=r column=c", 15, 12)).isBetween(2L, (long) MOST_REJECTIONS);
    }

    @Test
    void theOneWayTestKeepsItsSize() {
        assertThat(rejections(new OneWayBootstrap(), "block=r", 10, 12)).isBetween(2L, (long) MOST_REJECTIONS);
    }
}
