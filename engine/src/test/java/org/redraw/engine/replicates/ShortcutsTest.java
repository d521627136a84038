package org.redraw.engine.replicates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.ChiSquare.assertDrawsFit;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Result;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Table;

class ShortcutsTest {
    /** Against all 256 resamples of four rows, and all 3125 of five. */
    @ParameterizedTest
    @CsvSource({"4, 0.5", "5, 0.5", "5, 0.3", "4, 0.9"})
    void aDirectQuantileHasTheExactBootstrapDistribution(int rows, double probability) {
        double[] x = Arrays.copyOf(values(9, 1, 3, 27, 81), rows);
        Map<Long, Integer> exact = new HashMap<>();
        for (int code = 0; code < Math.pow(rows, rows); code++) {
            int digits = code;
            double[] resample = IntStream.range(0, rows)
                    .mapToDouble(place -> x[digits / (int) Math.pow(rows, place) % rows])
                    .toArray();
            exact.merge(Math.round(1000 * new Distribution(resample).quantile(probability)), 1, Integer::sum);
        }
        Shortcut direct = new DirectQuantile(Values.of(x), probability);
        assertDrawsFit(
                exact,
                60_000,
                replicate -> Math.round(1000 * direct.draw(RandomStream.of(3).generator(replicate))));
    }

    @Test
    void onlyALoneQuantileIsDrawnDirectlyAndItSaysSo() {
        Table table = samples(gaussian(1, 700), gaussian(2, 500));
        Result alone = run(new Bootstrap(), table, "samples=g statistic=median");
        Result together = run(new Bootstrap(), table, "samples=g statistic=median,mean");
        assertThat(text(alone, "Notes")).contains("without resamples");
        assertThat(text(together, "Notes")).doesNotContain("without resamples");
        assertThat(number(alone, "Std. Error")).isCloseTo(number(together, "Std. Error"), withinPercentage(4));
        assertThat(number(alone, "Bias"))
                .isCloseTo(number(together, "Bias"), within(0.05 * number(alone, "Std. Error")));
    }

    /** The studentized interval needs its resamples, and so takes the general way. */
    @ParameterizedTest
    @ValueSource(strings = {"statistic=mean", "statistic=sum samples=g", "statistic=mean strata=g"})
    void aDirectMeanIsTheMeanOfTheSameResample(String options) {
        Table table = samples(
                gaussian(1, 2300),
                Arrays.stream(gaussian(2, 300)).map(value -> value + 50).toArray());
        assertThat(numbersIn(
                        run(new Bootstrap(), table, options + " replicates=50").replicates(), "Value"))
                .containsExactly(
                        numbersIn(
                                run(new Bootstrap(), table, options + " replicates=50 interval=studentized")
                                        .replicates(),
                                "Value"),
                        within(1e-9));
    }
}
