package org.redraw.engine.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.ChiSquare.assertDrawsFit;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.values;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Family;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** The schemes that draw weights or values, against their exact distributions. */
class ContinuousSchemesTest {
    private static final int DRAWS = 20_000;
    private static final RandomStream STREAM = RandomStream.of(11);
    private static final double[] HOURS = numbersIn(example("aircondit"), "hours");

    // R: uniroot on the likelihood equations of aircondit$hours, with tol = 1e-14
    private static final double GAMMA_SHAPE = 0.706493174804289;
    private static final double WEIBULL_SHAPE = 0.793943806982244;
    private static final double WEIBULL_SCALE = 94.964895076171587;

    private static final double MEAN = 1297.0 / 12;

    private static Estimate estimate(Statistic statistic, double... x) {
        return Estimate.of(
                new StatisticSpec(
                        statistic, statistic == Statistic.QUANTILE ? 0.9 : 0.1, Optional.empty(), Contrast.DIFFERENCE),
                Values.of(x));
    }

    private static Map<Integer, Integer> evenOdds(int outcomes) {
        return IntStream.range(0, outcomes).boxed().collect(Collectors.toMap(outcome -> outcome, outcome -> 1));
    }

    private static void assertFits(Population model, DoubleUnaryOperator cumulative) {
        assertDrawsFit(evenOdds(20), DRAWS, index -> (int) (20
                * cumulative.applyAsDouble(
                        model.sampler(STREAM.generator(index)).getAsDouble())));
    }

    private static double population(Population model, Statistic statistic) {
        return new Generated(Units.ofRows(0, HOURS.length), List.of(model)).populationValue(estimate(statistic, HOURS));
    }

    /** A flat Dirichlet breaks a stick at a Beta(1, 2) point, and the rest uniformly. */
    @Test
    void bayesianWeightsAreFlatOnTheSimplex() {
        Units units = Units.ofRows(0, 3);
        Resample resample = new Resample(estimate(Statistic.MEAN, 1, 2, 3), units);
        assertDrawsFit(evenOdds(25), DRAWS, index -> {
            new Bayesian(units).draw(index, STREAM.generator(index), resample);
            double[] weights = resample.rowWeights();
            return 5 * (int) (5 * Math.pow(1 - weights[0] / 3, 2)) + (int) (5 * weights[1] / (3 - weights[0]));
        });
    }

    @Test
    void pooledSamplesDrawEveryRowForEveryPosition() {
        Values values = new Values(values(0, 1, 2), Vectors.ones(3), 0, 1, 3);
        Resample resample = new Resample(estimate(Statistic.MEAN, 0, 1, 2), Units.ofRows(0, 3));
        assertDrawsFit(evenOdds(27), DRAWS, index -> {
            new Pooled(values).draw(index, STREAM.generator(index), resample);
            int[] code = {0};
            resample.generate(x -> code[0] = (int) (9 * x[0] + 3 * x[1] + x[2]));
            return code[0];
        });
    }

    @Test
    void smoothedDrawsAreAMixtureOfNormals() {
        assertFits(
                new KernelDensity(values(0, 6), 4, false),
                x -> (Normal.cumulative(x / 4) + Normal.cumulative((x - 6) / 4)) / 2);
        // Shrunk by 3/5 about the mean 3.
        assertFits(
                new KernelDensity(values(0, 6), 4, true),
                x -> (Normal.cumulative((x - 1.2) / 2.4) + Normal.cumulative((x - 4.8) / 2.4)) / 2);
    }

    // R: bw.nrd0(x)
    @Test
    void theBandwidthIsSilvermans() {
        assertThat(KernelDensity.silverman(values(2.4, 1.5, 3.7, 1.9, 2.5, 8.1, 2.5, 0.7, 4.4, 3.3, 12.9)))
                .isCloseTo(0.789973958484609, within(1e-13));
    }

    @Test
    void continuousFamiliesDrawFromTheirFits() {
        assertFits(Families.fit(Family.NORMAL, values(1, 3, 5)), x -> Normal.cumulative((x - 3) / 2));
        assertFits(
                Families.fit(Family.LOG_NORMAL, values(1, Math.E, Math.E * Math.E)),
                x -> Normal.cumulative(Math.log(x) - 1));
        assertFits(Families.fit(Family.EXPONENTIAL, HOURS), x -> 1 - Math.exp(-x / MEAN));
        assertFits(
                Families.fit(Family.GAMMA, HOURS),
                new GammaDistribution(GAMMA_SHAPE, MEAN / GAMMA_SHAPE)::cumulativeProbability);
        assertFits(Families.fit(Family.WEIBULL, HOURS), x -> 1 - Math.exp(-Math.pow(x / WEIBULL_SCALE, WEIBULL_SHAPE)));
    }

    @Test
    void discreteFamiliesDrawFromTheirFits() {
        Population poisson = Families.fit(Family.POISSON, values(0, 1, 5));
        Map<Integer, Double> odds = Map.of(0, 1.0, 1, 2.0, 2, 2.0, 3, 4.0 / 3, 4, Math.exp(2) - 19.0 / 3);
        assertDrawsFit(odds, DRAWS, index ->
                (int) Math.min(4, poisson.sampler(STREAM.generator(index)).getAsDouble()));
        Population bernoulli = Families.fit(Family.BERNOULLI, values(0, 1, 0, 0));
        assertDrawsFit(
                Map.of(0.0, 3, 1.0, 1),
                DRAWS,
                index -> bernoulli.sampler(STREAM.generator(index)).getAsDouble());
    }

    @Test
    void populationValuesMatchTheFamiliesClosedForms() {
        Population gamma = Families.fit(Family.GAMMA, HOURS);
        assertThat(population(gamma, Statistic.SUM)).isCloseTo(1297, withinPercentage(1e-7));
        assertThat(population(gamma, Statistic.SKEWNESS)).isCloseTo(2 / Math.sqrt(GAMMA_SHAPE), withinPercentage(1e-5));
        assertThat(population(Families.fit(Family.WEIBULL, HOURS), Statistic.MEAN))
                .isCloseTo(WEIBULL_SCALE * Gamma.gamma(1 + 1 / WEIBULL_SHAPE), withinPercentage(1e-7));
        assertThat(population(Families.fit(Family.LOG_NORMAL, values(1, Math.E, Math.E * Math.E)), Statistic.MEAN))
                .isCloseTo(Math.exp(1.5), withinPercentage(1e-7));
        assertThat(population(Families.fit(Family.EXPONENTIAL, HOURS), Statistic.MEDIAN))
                .isCloseTo(MEAN * Math.log(2), withinPercentage(0.7));
        assertThat(population(Families.fit(Family.POISSON, values(0, 1, 5)), Statistic.VARIANCE))
                .isCloseTo(2, withinPercentage(1e-7));
        assertThat(population(new KernelDensity(values(0, 6), 4, false), Statistic.SD))
                .isCloseTo(5, withinPercentage(1e-7));
    }

    /** Five rows in blocks of two are two whole blocks and the first row of a third. */
    @Test
    void movingBlocksCentreOnTheMeanOfAllTheirResamples() {
        double blockSum = (3 + 6 + 12 + 24) / 4.0;
        double firstRow = (1 + 2 + 4 + 8) / 4.0;
        assertThat(new MovingBlocks(Units.ofRows(0, 5), 2).populationValue(estimate(Statistic.MEAN, 1, 2, 4, 8, 16)))
                .isCloseTo((2 * blockSum + firstRow) / 5, within(1e-12));
    }
}
