package org.redraw.engine.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.regression.SameResults.assertSameResults;
import static org.redraw.engine.regression.SameResults.column;
import static org.redraw.engine.regression.SameResults.run;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

class TwoWayClustersTest {
    private static final String MODEL = " response=y predictors=treat8,post interactions=treat8:post ";
    private static final String WILD = "regression-bootstrap replicates=1999 scheme=wild-cluster";
    private static final String JACKKNIFE = "regression-jackknife scheme=delete-a-cluster";

    /** Predictor and errors both have a part of the firm and one of the year. */
    private static Table panel() {
        double[] draws = gaussian(6, 800);
        return table(
                column("firm", 300, row -> row / 15),
                column("year", 300, row -> row % 15),
                column("row", 300, row -> row),
                column("x", 300, row -> draws[row] + 2 * draws[600 + row / 15] + 2 * draws[650 + row % 15]),
                column("y", 300, row -> draws[300 + row] + draws[700 + row / 15] + draws[750 + row % 15]));
    }

    private static double error(String command, String clusters, String column) {
        return number(run(panel(), command + " response=y predictors=x clusters=" + clusters), column, 1);
    }

    @Test
    void theSandwichIsThatOfR() {
        // sqrt(diag(vcovCL(lm(y ~ treat8 * post, states), cluster = ~state + year, type = "HC1")))
        Result result = run(caseFile("states"), JACKKNIFE + MODEL + "clusters=state second-clusters=year");
        assertThat(numbersIn(result.summary(), "Sandwich Std. Error"))
                .containsExactly(new double[] {0.54756992321, 0.71283143047, Double.NaN, Double.NaN}, within(1e-9));
    }

    @Test
    void aNegativeSumGivesWayToTheLargerPart() {
        Result both = run(caseFile("states"), JACKKNIFE + MODEL + "clusters=year second-clusters=state");
        Result byState = run(caseFile("states"), JACKKNIFE + MODEL + "clusters=state");
        assertThat(number(both, "Std. Error", 3)).isCloseTo(number(byState, "Std. Error", 3), within(1e-9));
    }

    @Test
    void theJackknifeAddsBothWaysLessTheCells() {
        double byCells = error(JACKKNIFE, "row", "Sandwich Std. Error") * Math.sqrt(298 / 299.0);
        double expected = Math.sqrt(Math.pow(error(JACKKNIFE, "firm", "Std. Error"), 2)
                + Math.pow(error(JACKKNIFE, "year", "Std. Error"), 2)
                - byCells * byCells);
        assertThat(error(JACKKNIFE, "firm second-clusters=year", "Std. Error")).isCloseTo(expected, within(1e-9));
    }

    @Test
    void theBootstrapHasTheTwoWayErrorWhicheverColumnComesFirst() {
        Result result = run(panel(), WILD + " response=y predictors=x clusters=firm second-clusters=year");
        assertSameResults(
                run(panel(), WILD + " response=y predictors=x clusters=year second-clusters=firm"), result, "x");
        assertThat(number(result, "Std. Error", 1))
                .isCloseTo(number(result, "Sandwich Std. Error", 1), withinPercentage(8));
        for (String one : List.of("firm", "year")) {
            assertThat(number(result, "Upper", 1) - number(result, "Lower", 1))
                    .isGreaterThan(error(WILD, one, "Upper") - error(WILD, one, "Lower"));
        }
    }

    @Test
    void aResultThatIsPartlyDrawnReportsItsSeed() {
        // The ten years' patterns could be listed, but not the twenty states'.
        Result result = run(caseFile("states"), WILD + MODEL + "clusters=state second-clusters=year");
        assertThat(number(result, "Seed", 3)).isEqualTo(1);
        assertThat(text(result, "Method", 3)).doesNotContain("patterns");
    }

    @Test
    void clustersByOneWayAreWarnedOfTheOther() {
        for (String command : List.of(WILD, JACKKNIFE)) {
            String oneWay = command + " response=y predictors=x clusters=firm";
            assertThat(text(run(panel(), oneWay), "Notes", 1))
                    .contains("Dependence: rows at the same place", "of the same 'year'");
            assertThat(text(run(panel(), oneWay + " second-clusters=year"), "Notes", 1))
                    .doesNotContain("second-clusters");
            assertThat(run(panel(), oneWay + " absorb=year").warnings()).isEmpty();
        }
    }

    @Test
    void clustersThatAreSortedByTheResponseAreNoPanel() {
        double[] draws = gaussian(6, 600);
        IntStream.range(0, 20).forEach(firm -> Arrays.sort(draws, 15 * firm, 15 * firm + 15));
        Table sorted = table(
                column("firm", 300, row -> row / 15),
                column("x", 300, row -> draws[300 + row]),
                column("y", 300, row -> draws[row]));
        assertThat(run(sorted, JACKKNIFE + " response=y predictors=x clusters=firm")
                        .warnings())
                .isEmpty();
    }

    @Test
    void theClassicalDeltaMethodWarnsThatItIgnoresTheClusters() {
        Result result = run(
                panel(), JACKKNIFE + " response=y predictors=x functions=exp(b1) clusters=firm second-clusters=year");
        assertThat(text(result, "Warnings", Regressions.rowOf(result, "exp(b1)", "delta method")))
                .contains("dependence");
        assertThat(text(result, "Warnings", Regressions.rowOf(result, "exp(b1)", "delta method, sandwich")))
                .isEmpty();
    }

    @Test
    void otherSchemesRefuseASecondWay() {
        assertThatThrownBy(() -> run(
                        panel(),
                        "regression-bootstrap response=y scheme=cluster-pairs clusters=firm second-clusters=year"))
                .hasMessageContaining("applies only to the scheme 'wild-cluster'");
        assertThatThrownBy(() -> run(panel(), WILD + " response=y clusters=firm,year"))
                .hasMessageContaining("'second-clusters'");
    }
}
