package org.redraw.engine.replicates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.samples;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Host;
import org.redraw.engine.Result;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.scheme.WithReplacement;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Table;

/** The quick ways to an inner share against many inner resamples. */
class InnerShareTest {
    private static final int DRAWS = 20_000;

    private static void assertAgree(Estimate estimate, Units units, InnerShare quick) {
        UniformRandomProvider random = RandomStream.of(1).generator(0);
        Resample resample = new Resample(estimate, units);
        InnerResampler resampler = new InnerResampler(units, new Runner(Host.withThreads(1)));
        for (int replicate = 0; replicate < 12; replicate++) {
            new WithReplacement(units).draw(replicate, random, resample);
            double counted = DoubleStream.generate(resampler.within(resample, random))
                    .limit(DRAWS)
                    .map(value -> (1 - Math.signum(estimate.snap(value) - estimate.value())) / 2)
                    .average()
                    .orElseThrow();
            // Near the centre, where no level is decided, the saddlepoint leaves out its correction.
            double tail = Math.min(counted, 1 - counted);
            assertThat(quick.of(resample, random)).isCloseTo(counted, within(tail > 0.3 ? 0.05 : 0.002 + 0.06 * tail));
        }
    }

    private static double[] skewed(long seed, int rows) {
        return Arrays.stream(gaussian(seed, rows)).map(z -> Math.exp(z / 2)).toArray();
    }

    @ParameterizedTest
    @EnumSource(names = {"MEAN", "GEOMETRIC_MEAN", "WEIGHTED_MEAN", "RATIO_OF_MEANS"})
    void theSaddlepointGivesTheShareInStrata(Statistic statistic) {
        Estimate estimate = Estimate.of(StatisticSpec.of(statistic), new Values(skewed(1, 25), skewed(2, 25), 0, 25));
        Units units = Units.ofRows(0, 10, 25);

        assertAgree(
                estimate,
                units,
                new SaddlepointShare(
                        units, SaddlepointShare.scores(estimate, units).orElseThrow()));
    }

    @Test
    void theBinomialGivesTheShareOfAMedianWithTies() {
        double[] x = Arrays.stream(gaussian(1, 21)).map(z -> Math.rint(3 * z)).toArray();
        Estimate estimate = Estimate.of(StatisticSpec.of(Statistic.MEDIAN), Values.of(x));
        Units units = Units.ofRows(0, x.length);

        assertAgree(estimate, units, QuantileShare.of(estimate, units).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"statistic=mean", "statistic=trimmed-mean trim=0"})
    void theDoubleIntervalOfSymmetricRowsIsNearStudentsAndKnowsThatThePercentileIntervalIsShort(String statistic) {
        double[] x = IntStream.range(0, 15)
                .mapToDouble(row -> Normal.quantile((row + 0.5) / 15))
                .toArray();
        Result student = run(analysis("jackknife"), oneSample(x), "");

        Result result = run(analysis("bootstrap"), oneSample(x), "interval=double replicates=4999 " + statistic);

        assertThat(number(result, "Upper") - number(result, "Lower"))
                .isCloseTo(2 * number(student, "Upper"), withinPercentage(6));
        // On normal rows it covers 2 * pt(1.96 * sqrt(14 / 15), 14) - 1.
        assertThat(number(result, "Percentile Coverage")).isCloseTo(0.921, within(0.015));
    }

    @Test
    void theDoubleIntervalIsTheSameOnAnyNumberOfThreads() {
        String options = "interval=double replicates=999 statistic=mean,sd samples=g";
        Table data = samples(skewed(1, 40), skewed(2, 60));

        assertThat(numbersIn(run(analysis("bootstrap"), data, options, 3).summary(), "Upper"))
                .containsExactly(
                        numbersIn(run(analysis("bootstrap"), data, options, 1).summary(), "Upper"));
    }
}
