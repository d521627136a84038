package org.redraw.engine.replicates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Host;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Scheme;
import org.redraw.engine.scheme.WithReplacement;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.testing.Tables;

class DirectMeanTest {
    /** A scheme of another type draws the same resamples, but takes no shortcut. One event leaves many of them constant. */
    @ParameterizedTest
    @CsvSource({"MEAN, 300, false", "MEAN, 2500, false", "SUM, 1500, false", "MEAN, 300, true"})
    void theSumsGiveEachResamplesValueAndError(Statistic statistic, int rows, boolean rare) {
        double[] x = rare
                ? Vectors.unit(rows, 7)
                : Arrays.stream(Tables.gaussian(1, rows)).map(Math::exp).toArray();
        Estimate estimate = Estimate.of(StatisticSpec.of(statistic), Values.of(x));
        Units units = Units.ofRows(0, 1, 40, rows);
        Scheme scheme = new WithReplacement(units);
        Runner runner = new Runner(Host.withThreads(1));
        Function<Scheme, Replicator> job =
                by -> new Replicator(estimate, units, by, RandomStream.of(1), 50, Recorder.NONE);

        Draws quick = job.apply(scheme).studentized(0, runner);
        Draws general = job.apply(scheme::draw).studentized(0, runner);

        assertThat(quick.values()).containsExactly(general.values(), within(1e-12 * estimate.value()));
        if (!rare) {
            assertThat(quick.values()).isEqualTo(job.apply(scheme).plain(runner).values());
        }
        assertThat(quick.errors()).containsExactly(general.errors(), within(1e-12 * general.observedError()));
    }
}
