package org.redraw.engine.poisson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.ChiSquare.assertDrawsFit;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.regressionbootstrap.RegressionBootstrap;
import org.redraw.engine.table.Table;

/** The Poisson scheme on rows that stand for several. */
class CountedPoissonTest {
    private static final Bootstrap BOOTSTRAP = new Bootstrap();
    private static final int ROWS = 150;
    private static final Table PLAIN = KeyedPoissonTest.clustered(ROWS, 40);
    private static final Table COUNTED = new Table(Stream.concat(
                    PLAIN.columns().stream(),
                    Stream.of(numbers(
                            "n",
                            IntStream.range(0, ROWS).mapToDouble(row -> row % 5).toArray())))
            .toList());
    private static final Table REPEATED = Parts.select(
            PLAIN,
            IntStream.range(0, ROWS)
                    .flatMap(row -> IntStream.generate(() -> row).limit(row % 5))
                    .toArray());

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 60})
    void aWeightIsPoissonWithTheCountAsItsMean(int count) {
        PoissonDistribution exact = new PoissonDistribution(count);
        int low = exact.inverseCumulativeProbability(0.01);
        int high = exact.inverseCumulativeProbability(0.99);
        Map<Integer, Double> odds = IntStream.rangeClosed(0, 200)
                .boxed()
                .collect(Collectors.toMap(k -> Math.max(low, Math.min(high, k)), exact::probability, Double::sum));
        PoissonWeights.Counted weights = new PoissonWeights.Counted(new double[] {0, count});
        double[] drawn = new double[2];
        assertDrawsFit(odds, 20_000, replicate -> {
            weights.fill(RandomStream.of(1).generator(replicate), drawn);
            return (int) Math.max(low, Math.min(high, drawn[0] + drawn[1]));
        });
    }

    @ParameterizedTest
    @MethodSource("org.redraw.engine.poisson.KeyedPoissonTest#statistics")
    void theResultIsThatOfTheRepeatedRows(String statistic) {
        String options = "scheme=poisson " + statistic + " interval=bca,automatic replicates=1500";
        Result counted = run(BOOTSTRAP, COUNTED, options + " counts=n");
        Result repeated = run(BOOTSTRAP, REPEATED, options);
        for (String column : List.of("Estimate", "Rows", "Acceleration")) {
            assertThat(number(counted, column)).isCloseTo(number(repeated, column), withinPercentage(1e-7));
        }
        assertThat(number(counted, "Std. Error")).isCloseTo(number(repeated, "Std. Error"), withinPercentage(11));
        assertThat(text(counted, "Notes"))
                .contains("Left out 30 rows of count 0", "The counts of 120 rows add up to 300");
    }

    @Test
    void inClustersEvenTheReplicatesAreThoseOfTheRepeatedRows() {
        String keyed = "scheme=poisson clusters=c replicates=20 ";
        for (Map.Entry<Analysis, String> job : Map.of(
                        BOOTSTRAP,
                        keyed + "expression=sd(x)/mean(y)",
                        new RegressionBootstrap(),
                        keyed + "response=y predictors=x,g")
                .entrySet()) {
            Result counted = Parts.run(job.getKey(), COUNTED, job.getValue() + " counts=n", Parts.shuffled(ROWS, 3, 1));
            assertThat(numbersIn(counted.replicates(), "Value"))
                    .containsExactly(
                            numbersIn(
                                    run(job.getKey(), REPEATED, job.getValue()).replicates(), "Value"),
                            within(1e-9));
        }
    }

    @Test
    void aRegressionHasTheErrorsOfTheRepeatedRows() {
        String options = "scheme=poisson response=y predictors=x replicates=1500";
        Result counted = run(new RegressionBootstrap(), COUNTED, options + " counts=n");
        Result repeated = run(new RegressionBootstrap(), REPEATED, options);
        assertThat(number(counted, "Estimate", 1)).isCloseTo(number(repeated, "Estimate", 1), withinPercentage(1e-8));
        assertThat(number(counted, "Std. Error", 1)).isCloseTo(number(repeated, "Std. Error", 1), withinPercentage(11));
    }

    /** A share p of n has the standard error sqrt(p (1 - p) / n). */
    @Test
    void billionsOfCountsTakeNoLonger() {
        Table clicks = table(numbers("x", 0, 1), numbers("n", 9.5e9, 5e8));
        for (String statistic : List.of("columns=x", "expression=1*mean(x)")) {
            Result result = run(BOOTSTRAP, clicks, "scheme=poisson counts=n replicates=4000 " + statistic);
            assertThat(number(result, "Rows")).isEqualTo(1e10);
            assertThat(number(result, "Std. Error")).isCloseTo(Math.sqrt(0.05 * 0.95 / 1e10), withinPercentage(4));
            assertThat(result.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0.5, Double.POSITIVE_INFINITY})
    void whatIsNoCountIsRefused(double count) {
        assertThatThrownBy(() ->
                        run(BOOTSTRAP, table(numbers("x", 0, 1), numbers("n", 3, count)), "scheme=poisson counts=n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'n'");
    }
}
