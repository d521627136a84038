package org.redraw.engine.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Tables;

class SeriesErrorTest {
    private static final int SERIES = 150;

    /** Noise around a weak autoregressive drift, with mean 0. */
    private static Table drifting(int seed) {
        double[] shocks = Tables.gaussian(seed, 2000);
        double[] series = new double[1000];
        double drift = shocks[0];
        for (int row = 0; row < series.length; row++) {
            series[row] = 0.3 * drift + shocks[1000 + row];
            drift = 0.97 * drift + Math.sqrt(1 - 0.97 * 0.97) * shocks[1 + row % 999];
        }
        return Tables.oneSample(series);
    }

    private static List<Result> results(String options) {
        return IntStream.range(0, SERIES)
                .mapToObj(seed ->
                        run(new Bootstrap(), drifting(seed), "scheme=stationary-block replicates=39 " + options, 1))
                .toList();
    }

    private static boolean covers(Result result) {
        return number(result, "Lower") < 0 && 0 < number(result, "Upper");
    }

    /** The percentile interval covers in about 105 of these; 134 is 3 errors below 95%. */
    @Test
    void theDefaultIntervalCoversUnderAWeakDrift() {
        assertThat(results("").stream().filter(SeriesErrorTest::covers).count()).isGreaterThan(134);
    }

    @Test
    void thePercentileIntervalWarnsOfIt() {
        assertThat(results("interval=percentile").stream()
                        .filter(result -> text(result, "Notes").contains("too narrow. Use the automatic interval"))
                        .count())
                .isGreaterThan(SERIES * 3 / 4);
    }

    @Test
    void thePercentileIntervalStandsWhereItIsLongEnough() {
        long kept = IntStream.range(0, 20)
                .mapToObj(seed -> run(
                        new Bootstrap(),
                        Tables.oneSample(Tables.gaussian(seed, 500)),
                        "scheme=circular-block replicates=399"))
                .filter(result -> text(result, "Interval").equals("percentile"))
                .count();
        assertThat(kept).isGreaterThan(12);
    }
}
