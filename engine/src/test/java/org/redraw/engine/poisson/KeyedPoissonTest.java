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
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** The Poisson scheme with clusters, and in parts. */
class KeyedPoissonTest {
    private static final Bootstrap BOOTSTRAP = new Bootstrap();
    private static final String KEYED = "scheme=poisson clusters=c ";

    /** Positive and skewed, with an effect of the cluster. Clusters differ in size, and span the samples g. */
    static Table clustered(int rows, int clusters) {
        int[] c = new Random(7).ints(rows, 0, clusters).toArray();
        double[] effects = gaussian(3, clusters);
        double[] x = gaussian(1, rows);
        double[] y = gaussian(2, rows);
        Arrays.setAll(x, row -> Math.exp((x[row] + effects[c[row]]) / 3));
        Arrays.setAll(y, row -> 30 * x[row] + 50 * Math.exp(y[row] / 2));
        return table(
                numbers("x", x),
                numbers("y", y),
                numbers("e", Arrays.stream(x).map(value -> value > 1.2 ? 1 : 0).toArray()),
                numbers("c", Arrays.stream(c).asDoubleStream().toArray()),
                texts(
                        "g",
                        IntStream.range(0, rows)
                                .mapToObj(row -> row % 3 == 0 ? "a" : "b")
                                .toArray(String[]::new)));
    }

    /** Each row's weight in a replicate of seed 1. */
    static double[] weights(Table table, int replicate) {
        long[] keys = IntStream.range(0, table.rowCount())
                .mapToLong(row -> RandomStream.of(1)
                        .branch("clusters")
                        .branch(table.column("c").text(row))
                        .key())
                .toArray();
        double[] weights = new double[keys.length];
        new PoissonWeights.Keyed(keys, keys.length).fill(replicate, weights);
        return weights;
    }

    static Stream<String> statistics() {
        return PoissonBootstrapTest.sumStatistics()
                .map(each -> "statistic=" + each.word()
                        + (each == Statistic.PROPORTION ? " columns=e value=1" : " columns=x")
                        + (each.is(Statistic.Trait.TWO_COLUMNS) ? " with=y" : ""));
    }

    @Test
    void weightsOfConsecutiveKeysArePoissonAndIndependent() {
        int draws = 200_000;
        Table keys = table(
                numbers("c", IntStream.rangeClosed(0, draws).asDoubleStream().toArray()));
        PoissonDistribution exact = new PoissonDistribution(1);
        IntToDoubleFunction odds = count -> count < 3 ? exact.probability(count) : 1 - exact.cumulativeProbability(2);
        Map<Integer, Double> pairs = IntStream.range(0, 16)
                .boxed()
                .collect(Collectors.toMap(
                        pair -> pair, pair -> odds.applyAsDouble(pair / 4) * odds.applyAsDouble(pair % 4)));
        double[] first = weights(keys, 0);
        // The next key; a replicate that shares the random bits; and one that does not.
        for (double[] other : List.of(Arrays.copyOfRange(first, 1, draws + 1), weights(keys, 4), weights(keys, 5))) {
            assertDrawsFit(pairs, draws, row -> 4 * (int) Math.min(3, first[row]) + (int) Math.min(3, other[row]));
        }
        assertDrawsFit(PoissonBootstrapTest.poissonOdds(7), draws, row -> (int) Math.min(7, first[row]));
    }

    @Test
    void aReplicateIsTheMeanUnderItsClustersWeights() {
        Table table = clustered(Cell.BLOCK + 100, 50);
        double[] values = numbersIn(
                run(BOOTSTRAP, table, KEYED + "columns=x replicates=12").replicates(), "Value");
        for (int replicate = 0; replicate < values.length; replicate++) {
            double[] weights = weights(table, replicate);
            assertThat(values[replicate])
                    .isCloseTo(
                            Vectors.dot(weights, numbersIn(table, "x"))
                                    / Arrays.stream(weights).sum(),
                            within(1e-12));
        }
        Result shard = run(BOOTSTRAP, table, KEYED + "columns=x first-replicate=8 replicates=5");
        assertThat(numbersIn(shard.replicates(), "Value")).containsExactly(Arrays.copyOfRange(values, 7, 12));
    }

    @ParameterizedTest
    @MethodSource("statistics")
    void neitherTheOrderNorThePartsChangeAResult(String statistic) {
        for (int clusters : new int[] {40, 1200}) {
            Table table = clustered(3000, clusters);
            String options = KEYED + statistic + " samples=g interval=bca,automatic replicates=30";
            Parts.assertAgree(
                    Parts.run(BOOTSTRAP, table, options, Parts.shuffled(3000, 4, 1)), run(BOOTSTRAP, table, options));
        }
    }

    @Property(tries = 40, seed = "1")
    void partsOfAnySizeAndMagnitudeMerge(@ForAll @IntRange(min = 1, max = 30) int parts, @ForAll long seed) {
        double[] x = gaussian(seed, 40);
        // Zeros have no unit, and each part finds another for the rest.
        Arrays.setAll(x, row -> row % 4 == 0 ? 0 : row % 11 == 0 ? Double.NaN : x[row] * Math.pow(10, row % 5));
        Table table = table(
                numbers("x", x),
                numbers("y", Arrays.stream(x).map(value -> 1 + Math.abs(value)).toArray()),
                numbers("c", IntStream.range(0, 40).mapToDouble(row -> row / 2).toArray()));
        for (String options : List.of(
                "columns=x statistic=mean,sum,sd,kurtosis",
                "columns=y statistic=geometric-mean",
                "columns=y with=x statistic=covariance")) {
            String all = KEYED + options + " replicates=20";
            Parts.assertAgree(
                    Parts.run(BOOTSTRAP, table, all, Parts.shuffled(40, parts, seed)), run(BOOTSTRAP, table, all));
        }
    }

    @ParameterizedTest
    @MethodSource("statistics")
    void withoutAKeyThePartsChangeTheReplicatesAndNothingElse(String statistic) {
        Table table = clustered(500, 10);
        String options = "scheme=poisson replicates=20 " + statistic;
        Result whole = run(BOOTSTRAP, table, options);
        Result split = Parts.run(BOOTSTRAP, table, options, Parts.shuffled(500, 5, 2));
        for (String column : List.of("Estimate", "Acceleration", "Rows")) {
            assertThat(number(split, column)).isCloseTo(number(whole, column), withinPercentage(1e-7));
        }
        assertThat(text(split, "Notes")).contains("only on the same partitions in the same order");
        Result onePart = Parts.run(
                BOOTSTRAP, table, options, List.of(IntStream.range(0, 500).toArray()));
        assertThat(numbersIn(onePart.replicates(), "Value")).containsExactly(numbersIn(whole.replicates(), "Value"));
    }

    @Test
    void partsThatHoldTheSameRowsDrawApart() {
        Table table = clustered(400, 10);
        int[] all = IntStream.range(0, 400).toArray();
        String options = "scheme=poisson columns=x replicates=2000";
        assertThat(number(Parts.run(BOOTSTRAP, table, options, List.of(all, all, all, all)), "Std. Error"))
                .isCloseTo(number(run(BOOTSTRAP, table, options), "Std. Error") / 2, withinPercentage(8));
    }

    @Test
    void aTinySpreadNearABillionSurvivesTheMerge() {
        double[] small = Arrays.stream(gaussian(5, 600))
                .map(z -> Math.rint(2000 * Math.exp(z / 2)) / (1 << 22))
                .toArray();
        Column c = clustered(600, 100).column("c");
        String options = KEYED + "columns=x statistic=variance,kurtosis replicates=20";
        Table far = table(
                numbers("x", Arrays.stream(small).map(value -> 1e9 + value).toArray()), c);
        Parts.assertAgree(
                Parts.run(BOOTSTRAP, far, options, Parts.shuffled(600, 7, 3)),
                run(BOOTSTRAP, table(numbers("x", small), c), options));
    }

    /** With few clusters the jackknife is that of the cluster scheme; with many it deletes 1,024 buckets. */
    @ParameterizedTest
    @CsvSource({
        "100,1e-7,columns=x",
        "100,1e-7,columns=x statistic=sd",
        "100,1e-7,columns=e",
        "100,1e-7,columns=x with=y statistic=ratio-of-means",
        "100,2,columns=x samples=g",
        "100,2,columns=x samples=g contrast=ratio",
        "2500,6,columns=x",
        "2500,6,columns=x samples=g"
    })
    void theErrorsAreThoseOfTheClusterScheme(int clusters, double percent, String statistic) {
        Table table = clustered(6000, clusters);
        String options = statistic + " clusters=c interval=automatic replicates=1000";
        Result poisson = run(BOOTSTRAP, table, "scheme=poisson " + options);
        Result cluster = run(BOOTSTRAP, table, "scheme=cluster " + options);
        assertThat(number(poisson, "Upper") - number(poisson, "Lower"))
                .isCloseTo(number(cluster, "Upper") - number(cluster, "Lower"), withinPercentage(percent));
        // Each has a Monte Carlo error of 2.2%.
        assertThat(number(poisson, "Std. Error")).isCloseTo(number(cluster, "Std. Error"), withinPercentage(11));
        // A few clusters decide the spread of these log-normal values.
        assertThat(text(poisson, "Warnings")).isEqualTo(statistic.endsWith("sd") ? "heavy-tails" : "");
    }

    @Test
    void fewOrUnequalClustersAreWarnedOf() {
        assertThat(text(run(BOOTSTRAP, clustered(300, 8), KEYED + "columns=x replicates=999"), "Notes"))
                .contains("fewer than 30 equal clusters");
        Table oneLarge = table(
                numbers("x", gaussian(1, 6000)),
                numbers(
                        "c",
                        IntStream.range(0, 6000)
                                .mapToDouble(row -> Math.max(row, 3000))
                                .toArray()));
        assertThat(text(run(BOOTSTRAP, oneLarge, KEYED + "columns=x replicates=99"), "Warnings"))
                .contains("small-sample");
        assertThat(text(run(BOOTSTRAP, clustered(30, 1), KEYED + "columns=x replicates=99"), "Notes"))
                .contains("A sample of one cluster");
    }

    @Test
    void aSumKeepsItsNumberOfClustersOnlyIfTheyAreEqual() {
        double[] x = Arrays.stream(gaussian(1, 3000)).map(z -> 100 + z).toArray();
        String options = KEYED + "columns=x statistic=sum replicates=500";
        Result ids = run(
                BOOTSTRAP,
                table(
                        numbers("x", x),
                        numbers("c", IntStream.range(0, 3000).asDoubleStream().toArray())),
                options);
        assertThat(number(ids, "Std. Error")).isCloseTo(Math.sqrt(3000), withinPercentage(10));
        assertThat(text(ids, "Notes")).doesNotContain("random number of clusters");
        assertThat(text(run(BOOTSTRAP, clustered(3000, 1500), options), "Notes"))
                .contains("random number of clusters");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "columns=x with=y",
                "columns=x expression=(mean(x)-1)/(3*sd(x))",
                "expression=pearson(x,y)*sum(e)/mean(y) samples=g",
                "columns=x samples=g contrast=relative-change",
                "columns=x samples=g contrast=standardized",
                "columns=e samples=g contrast=odds-ratio",
                "columns=x with=y samples=g statistic=ratio-of-means"
            })
    void pairsAndContrastsAgreeWithTheOrdinaryScheme(String statistic) {
        Table table = clustered(900, 900);
        Result ordinary = run(BOOTSTRAP, table, statistic + " replicates=1000");
        Result poisson = run(BOOTSTRAP, table, statistic + " replicates=1000 scheme=poisson");
        assertThat(number(poisson, "Estimate")).isCloseTo(number(ordinary, "Estimate"), withinPercentage(1e-8));
        assertThat(number(poisson, "Std. Error")).isCloseTo(number(ordinary, "Std. Error"), withinPercentage(11));
        assertThat(number(poisson, "Acceleration")).isCloseTo(number(ordinary, "Acceleration"), within(0.002));
    }

    @ParameterizedTest
    @CsvSource({
        "pairs=c,option 'pairs'",
        "contrast=superiority,contrast 'superiority'",
        "comparisons=against-rest,comparisons 'against-rest'"
    })
    void whatNeedsTheRowsIsRefusedByName(String option, String name) {
        assertThatThrownBy(() -> run(BOOTSTRAP, clustered(30, 5), "scheme=poisson columns=x samples=g " + option))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(name);
    }

    @Test
    void aFormulaTakesTheRowsThatAllItsColumnsHave() {
        Table whole = clustered(2000, 1500);
        double[] gaps = numbersIn(whole, "y");
        gaps[3] = Double.NaN;
        Table table = table(whole.column("x"), numbers("y", gaps), whole.column("c"));
        String formula = "replicates=50 interval=bca,automatic expression=100*sum(x)/sum(y)";
        Result result = run(BOOTSTRAP, table, KEYED + formula);
        Result ratio = run(BOOTSTRAP, table, KEYED + "replicates=50 columns=x with=y statistic=ratio-of-means");
        for (String column : List.of("Estimate", "Lower", "Upper")) {
            assertThat(number(result, column)).isCloseTo(100 * number(ratio, column), withinPercentage(1e-8));
        }
        assertThat(text(result, "Notes")).contains("Left out 1 row").doesNotContain("random number of clusters");
        Parts.assertAgree(Parts.run(BOOTSTRAP, table, KEYED + formula, Parts.shuffled(2000, 3, 1)), result);
    }

    @Test
    void aFormulaWarnsOfADenominatorNearZero() {
        Table table = table(numbers("x", gaussian(1, 400)));
        assertThat(text(run(BOOTSTRAP, table, "scheme=poisson replicates=99 expression=1+sd(x)/mean(x)"), "Warnings"))
                .contains("weak-denominator");
        assertThat(text(run(BOOTSTRAP, table, "scheme=poisson replicates=999 expression=1+mean(x)/sd(x)"), "Warnings"))
                .isEmpty();
    }

    @Test
    void partsWithoutARowAreAnEmptyTable() {
        assertThatThrownBy(() ->
                        Parts.run(BOOTSTRAP, clustered(3, 3), KEYED + "columns=x", List.of(new int[0], new int[0])))
                .hasMessageContaining("The table has no rows");
    }
}
