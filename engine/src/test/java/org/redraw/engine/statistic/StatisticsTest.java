package org.redraw.engine.statistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Vectors;

class StatisticsTest {
    private static final double[] X = {2.4, 1.5, 3.7, 1.9, 2.5, 8.1, 2.5, 0.7, 4.4, 3.3, 12.9};
    private static final double[] Y = {1.1, 0.4, 2.9, 2.2, 1.1, 5.0, 3.1, 0.9, 2.0, 2.8, 6.5};

    private static StatisticSpec spec(Statistic statistic, Contrast contrast) {
        return new StatisticSpec(statistic, statistic == Statistic.QUANTILE ? 0.37 : 0.2, Optional.empty(), contrast);
    }

    private static List<Statistic> comparedBy(Contrast contrast) {
        return contrast.isGeneral() ? Statistic.estimators() : List.of(Statistic.MEAN);
    }

    private static Values values(Statistic statistic, double[] x, double[] y, int... starts) {
        return new Values(
                x,
                statistic.is(Statistic.Trait.TWO_COLUMNS) || statistic.is(Statistic.Trait.LABELS)
                        ? y
                        : Vectors.ones(x.length),
                starts);
    }

    private static double value(Statistic statistic, double[] x, double[] y) {
        return spec(statistic, Contrast.DIFFERENCE)
                .bind(values(statistic, x, y, 0, x.length))
                .evaluate(Vectors.ones(x.length));
    }

    // R, with m <- function(k) mean((x - mean(x))^k)
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MEAN | 3.990909090909091 | mean(x)
            MEDIAN | 2.5 | median(x)
            QUANTILE | 2.47 | quantile(x, 0.37)
            TRIMMED_MEAN | 2.957142857142857 | mean(x, trim = 0.2)
            VARIANCE | 12.536909090909091 | var(x)
            POPULATION_VARIANCE | 11.397190082644629 | m(2)
            SD | 3.540749792192198 | sd(x)
            COEFFICIENT_OF_VARIATION | 0.887203820367065 | sd(x) / mean(x)
            SKEWNESS | 1.666500884424078 | m(3) / m(2)^1.5
            KURTOSIS | 1.742566560782127 | m(4) / m(2)^2 - 3
            MAD | 1 | mad(x, constant = 1)
            IQR | 1.9 | IQR(x)
            GEOMETRIC_MEAN | 2.985555869129531 | exp(mean(log(x)))
            SUM | 43.9 | sum(x)
            MIN | 0.7 | min(x)
            MAX | 12.9 | max(x)
            PEARSON | 0.916939805669546 | cor(x, y)
            SPEARMAN | 0.801369863013699 | cor(x, y, method = "spearman")
            KENDALL                  | 0.6481481481481481 | cor(x, y, method = "kendall")
            GINI                     | 0.4071236280803479 | mean(abs(outer(x, x, "-"))) / 2 / mean(x)
            CHI_SQUARE               | 90.74999999999999 | chisq.test(x, y)$statistic
            CRAMERS_V                | 0.957427107756338 | sqrt(chisq.test(x, y)$statistic / 11 / 9)
            COVARIANCE | 5.992454545454545 | cov(x, y)
            RATIO_OF_MEANS | 1.567857142857143 | mean(x) / mean(y)
            WEIGHTED_MEAN | 6.131071428571429 | weighted.mean(x, y)
            """)
    void eachStatisticAgreesWithR(Statistic statistic, double expected, String command) {
        assertThat(value(statistic, X, Y)).as(command).isCloseTo(expected, within(1e-13));
    }

    @Property(tries = 100, seed = "1")
    void countsAsWeightsGiveTheStatisticOfTheResampleItself(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 6 + random.nextInt(30);
        double[] x =
                random.ints(size, 1, 60).mapToDouble(tenths -> tenths / 10.0).toArray();
        double[] y =
                random.ints(size, 1, 60).mapToDouble(tenths -> tenths / 10.0).toArray();
        int[] drawn = random.ints(size, 0, size).toArray();
        double[] counts = new double[size];
        Arrays.stream(drawn).forEach(row -> counts[row]++);
        for (Statistic statistic : Statistic.estimators()) {
            double built = value(
                    statistic,
                    Arrays.stream(drawn).mapToDouble(row -> x[row]).toArray(),
                    Arrays.stream(drawn).mapToDouble(row -> y[row]).toArray());
            double weighted = spec(statistic, Contrast.DIFFERENCE)
                    .bind(values(statistic, x, y, 0, size))
                    .evaluate(counts);
            assertThat(weighted).as(statistic.label()).isCloseTo(built, within(1e-10));
        }
    }

    @Property(tries = 100, seed = "2")
    void deletionShortcutsAgreeWithComputingAnew(
            @ForAll long seed, @ForAll Contrast contrast, @ForAll boolean twoSamples) {
        Random random = new Random(seed);
        int size = 16 + random.nextInt(20);
        double[] x = random.doubles(size, 0.1, 6)
                .map(value -> Math.rint(value * value * 10) / 10 + 0.1)
                .toArray();
        double[] y = random.doubles(size, 0.1, 6).toArray();
        double[] weights = random.ints(size, 1, 4).mapToDouble(count -> count).toArray();
        int[] starts = twoSamples ? new int[] {0, 7, size} : new int[] {0, size};
        for (Statistic statistic : comparedBy(contrast)) {
            Estimator estimator = spec(statistic, contrast).bind(values(statistic, x, y, starts));
            double whole = estimator.evaluate(weights);
            double[] changes = new double[size];
            boolean shortcut = estimator.deletionChanges(weights, changes);
            assertThat(shortcut).isEqualTo(statistic != Statistic.MAD && statistic != Statistic.SPEARMAN);
            for (int row = 0; shortcut && row < size; row++) {
                double anew = estimator.evaluateWithout(weights, row);
                assertThat(whole + changes[row])
                        .as(statistic.label())
                        .isCloseTo(anew, within(1e-8 * (1 + Math.abs(anew))));
            }
        }
    }

    @Property(seed = "7", tries = 150)
    void deletingASetOfRowsAgreesWithComputingAnew(
            @ForAll long seed, @ForAll Contrast contrast, @ForAll boolean twoSamples) {
        Random random = new Random(seed);
        int size = 24 + random.nextInt(20);
        double[] x = random.doubles(size, 0.1, 6)
                .map(value -> Math.rint(value * value) / 10 + 0.1)
                .toArray();
        double[] y = random.ints(size, 1, 12).asDoubleStream().toArray();
        int[] starts = twoSamples ? new int[] {0, 11, size} : new int[] {0, size};
        for (Statistic statistic : comparedBy(contrast)) {
            Values values = values(statistic, x, y, starts);
            Estimator anew = spec(statistic, contrast).bind(values);
            double whole = anew.evaluate(Vectors.ones(size));
            Deletion deletion = spec(statistic, contrast).bind(values).deletion(Vectors.ones(size));
            for (int round = 0; round < 12 && Double.isFinite(whole); round++) {
                int count = statistic == Statistic.SPEARMAN ? 1 : 1 + round % 6;
                int[] rows =
                        random.ints(0, size).distinct().limit(count).sorted().toArray();
                double[] weights = Vectors.ones(size);
                Arrays.stream(rows).forEach(row -> weights[row] = 0);
                double expected = anew.evaluate(weights);
                if (Double.isFinite(expected)) {
                    assertThat(whole + deletion.change(rows))
                            .as(statistic.label())
                            .isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
                } else {
                    assertThat(Double.isFinite(deletion.change(rows)))
                            .as(statistic.label())
                            .isFalse();
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"VARIANCE", "SD", "SKEWNESS", "KURTOSIS", "IQR", "MAD", "PEARSON", "COVARIANCE"})
    void aLargeOffsetCostsNoDigits(Statistic statistic) {
        double[] small =
                Arrays.stream(X).map(value -> Math.rint(value * 10) / 1024).toArray();
        double[] large = Arrays.stream(small).map(value -> value + 1e9).toArray();
        assertThat(value(statistic, large, Y)).isCloseTo(value(statistic, small, Y), withinPercentage(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-120, 1e120})
    void momentsSurviveExtremeUnits(double unit) {
        double[] scaled = Arrays.stream(X).map(value -> value * unit).toArray();
        assertThat(value(Statistic.KURTOSIS, scaled, Y)).isCloseTo(1.742566560782127, within(1e-12));
    }
}
