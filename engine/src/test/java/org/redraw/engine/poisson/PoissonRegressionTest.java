package org.redraw.engine.poisson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.regression.SameResults.column;
import static org.redraw.engine.regression.SameResults.with;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.regressionbootstrap.RegressionBootstrap;
import org.redraw.engine.table.Table;

class PoissonRegressionTest {
    private static final RegressionBootstrap REGRESSION = new RegressionBootstrap();
    private static final String KEYED = "scheme=poisson clusters=c response=y ";

    /** With a time far from 0, a factor whose levels turn up late, and weights of which some are 0. */
    private static Table data(int rows, int clusters) {
        return with(
                KeyedPoissonTest.clustered(rows, clusters),
                numbers(
                        "t",
                        IntStream.range(0, rows)
                                .mapToDouble(row -> row == 5 ? Double.NaN : 1e6 + row)
                                .toArray()),
                texts(
                        "f",
                        IntStream.range(0, rows)
                                .mapToObj(row -> "" + (11 - 4 * row / rows))
                                .toArray(String[]::new)),
                numbers(
                        "w",
                        IntStream.range(0, rows)
                                .mapToDouble(row -> row % 7 / 2.0)
                                .toArray()));
    }

    private static double[] estimates(Table table, String options) {
        return numbersIn(
                run(REGRESSION, table, "scheme=residual interval=percentile replicates=2 response=y " + options)
                        .summary(),
                "Estimate");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "predictors=x,t",
                "predictors=f,x,g weights=w",
                "predictors=x,f intercept=false",
                "predictors=x,e,f categorical=e reference=f=10 functions=b1-2*[f=9]"
            })
    void theTermsAreThoseOfTheFitInMemoryInAnyParts(String model) {
        Table table = data(Cell.BLOCK + 300, 1500);
        String options = KEYED + model + " replicates=20 interval=automatic,bca";
        Result whole = run(REGRESSION, table, options);
        Result one = run(REGRESSION, table, KEYED + model + " replicates=2");
        Result inMemory =
                run(REGRESSION, table, "scheme=residual interval=percentile replicates=2 response=y " + model);
        assertThat(textsIn(one.summary(), "Term")).isEqualTo(textsIn(inMemory.summary(), "Term"));
        for (int row = 0; row < one.summary().rowCount(); row++) {
            assertThat(number(one, "Estimate", row))
                    .isCloseTo(number(inMemory, "Estimate", row), withinPercentage(1e-7));
            assertThat(number(one, "Rows", row)).isEqualTo(number(inMemory, "Rows", row));
        }
        Parts.assertAgree(Parts.run(REGRESSION, table, options, Parts.shuffled(table.rowCount(), 3, 1)), whole);
        List<int[]> sorted = List.of(
                IntStream.range(0, 9).toArray(),
                new int[0],
                IntStream.range(9, table.rowCount()).toArray());
        Parts.assertAgree(Parts.run(REGRESSION, table, options, sorted), whole);
    }

    @Test
    void aReplicateIsTheWeightedFit() {
        Table table = data(300, 60);
        double[] values = numbersIn(
                run(REGRESSION, table, KEYED + "predictors=x,g replicates=6").replicates(), "Value");
        for (int replicate = 0; replicate < 6; replicate++) {
            double[] expected = estimates(
                    with(table, numbers("v", KeyedPoissonTest.weights(table, replicate))), "predictors=x,g weights=v");
            for (int term = 0; term < 3; term++) {
                assertThat(values[6 * term + replicate]).isCloseTo(expected[term], within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "clusters=c"})
    void theStandardErrorIsThatOfTheSandwich(String clusters) {
        Table table = data(1500, 300);
        String options = "response=y predictors=x,g " + clusters;
        Result poisson = run(REGRESSION, table, "scheme=poisson replicates=2000 " + options);
        Result wild =
                run(REGRESSION, table, (clusters.isEmpty() ? "" : "scheme=cluster-pairs ") + "replicates=2 " + options);
        for (int row = 0; row < 3; row++) {
            assertThat(number(poisson, "Std. Error", row))
                    .isCloseTo(number(wild, "Sandwich Std. Error", row), withinPercentage(6));
        }
        assertThat(poisson.warnings()).isEmpty();
        assertThat(poisson.table(Output.COVARIANCE).column("Covariance").number(4))
                .isCloseTo(Math.pow(number(poisson, "Std. Error", 1), 2), withinPercentage(1e-8));
    }

    @Test
    void aRareLevelLosesItsOwnReplicatesOnly() {
        Table table = with(
                data(400, 400),
                texts(
                        "r",
                        IntStream.range(0, 400)
                                .mapToObj(row -> row < 2 ? "rare" : "common")
                                .toArray(String[]::new)));
        Result result = run(REGRESSION, table, "scheme=poisson response=y predictors=x,r replicates=2000");
        assertThat(numbersIn(result.summary(), "Undefined Replicates")).startsWith(0, 0);
        assertThat(number(result, "Undefined Replicates", 2)).isCloseTo(2000 * Math.exp(-2), within(50.0));
        assertThat(textsIn(result.summary(), "Warnings").get(2)).contains("lost-replicates");
        Result reversed =
                run(REGRESSION, table, "scheme=poisson response=y predictors=x,r reference=r=rare replicates=2000");
        double lost = number(result, "Undefined Replicates", 2);
        assertThat(numbersIn(reversed.summary(), "Undefined Replicates")).containsExactly(lost, 0, lost);
    }

    @Test
    void aliasedColumnsExactFitsAndFewClustersAreNamed() {
        Table table = data(200, 6);
        Table doubled = with(
                table,
                numbers(
                        "z",
                        Arrays.stream(numbersIn(table, "x")).map(x -> 2 * x + 1).toArray()));
        Result aliased = run(REGRESSION, doubled, "scheme=poisson response=y predictors=x,z replicates=99");
        assertThat(text(aliased, "Notes")).contains("Aliased, so left out of the model: z");
        assertThat(number(aliased, "Estimate", 1))
                .isCloseTo(estimates(table, "predictors=x")[1], withinPercentage(1e-8));
        Result exact = run(REGRESSION, doubled, "scheme=poisson response=z predictors=x replicates=99");
        assertThat(number(exact, "Estimate", 1)).isCloseTo(2, within(1e-12));
        assertThat(text(exact, "Notes")).contains("cannot tell the residuals from rounding");
        assertThat(text(run(REGRESSION, table, KEYED + "predictors=x replicates=999"), "Notes"))
                .contains("'wild-cluster'");
    }

    /** 19 events in 370 rows against none in 30, for which Fisher's test gives 0.38. */
    @Test
    void aLevelWithoutEventsIsWarnedOf() {
        Table table = table(
                numbers(
                        "x",
                        IntStream.range(0, 400)
                                .mapToDouble(row -> row < 30 ? 1 : 0)
                                .toArray()),
                numbers(
                        "y",
                        IntStream.range(0, 400)
                                .mapToDouble(row -> row > 380 ? 1 : 0)
                                .toArray()),
                numbers(
                        "amount",
                        IntStream.range(0, 400)
                                .mapToDouble(row -> row > 380 ? row : 0)
                                .toArray()));
        for (String model : List.of("response=y", "response=y categorical=x", "response=amount")) {
            assertThat(textsIn(
                            run(REGRESSION, table, "scheme=poisson replicates=99 predictors=x " + model)
                                    .summary(),
                            "Warnings"))
                    .allMatch(words -> words.contains("rare-events"));
        }
        for (String statistic : List.of("expression=100*mean(y)", "expression=2*mean(amount)")) {
            assertThat(text(
                            run(new Bootstrap(), table, "scheme=poisson replicates=99 samples=x " + statistic),
                            "Warnings"))
                    .contains("rare-events");
        }
        assertThat(run(REGRESSION, data(600, 600), "scheme=poisson response=e predictors=g replicates=999")
                        .warnings())
                .isEmpty();
    }

    /** With more than 1,024 rows, only their buckets are seen. */
    @ParameterizedTest
    @ValueSource(ints = {300, 5000})
    void skewedErrorsAreWarnedOfWhereFewRowsCarryATerm(int rows) {
        double[] draws = gaussian(3, rows);
        Table table = table(
                column("few", rows, row -> row < 20 ? 1 : 0),
                column("half", rows, row -> row % 2),
                column("y", rows, row -> Math.exp(draws[row])));
        Result result = run(REGRESSION, table, "scheme=poisson replicates=399 response=y");
        assertThat(text(result, "Warnings", 1)).contains("skew");
        assertThat(text(result, "Notes", 2)).doesNotContain("skew");
    }

    @Test
    void aTermThatThreeRowsCarryIsWarnedOfThoughTheirResidualsAreSmall() {
        double[] draws = gaussian(3, 200);
        Table table = table(
                column("x", 200, row -> row < 3 ? 1001 : 1000),
                column("y", 200, row -> row < 3 ? row / 100.0 : draws[row]));
        assertThat(text(run(REGRESSION, table, "scheme=poisson replicates=399 response=y"), "Warnings", 1))
                .contains("small-sample");
    }

    @Test
    void aWeakDenominatorIsWarnedOf() {
        Table table = with(data(400, 400), numbers("z", gaussian(9, 400)));
        Result result =
                run(REGRESSION, table, "scheme=poisson response=y predictors=x,z functions=b1/b2,b2/b1 replicates=999");
        assertThat(textsIn(result.summary(), "Warnings").get(3)).contains("weak-denominator");
        assertThat(textsIn(result.summary(), "Warnings").get(4)).doesNotContain("weak-denominator");
    }

    @Test
    void anOptionThatNeedsTheRowsIsRefusedByName() {
        assertThatThrownBy(() -> run(REGRESSION, data(30, 9), KEYED + "predictors=x,g interactions=x:g"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'interactions' does not go with the scheme 'poisson'");
    }
}
