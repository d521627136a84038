package org.redraw.engine.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.regression.SameResults.assertSameResults;
import static org.redraw.engine.regression.SameResults.column;
import static org.redraw.engine.regression.SameResults.run;
import static org.redraw.engine.regression.SameResults.with;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.table;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.redraw.engine.Result;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/**
 * In R: d$x = (seq_len(nrow(d)) * 7) %% 11; des = svydesign(~psu, strata = ~stratum, weights = ~wt, nest = TRUE, data = d);
 * jk = as.svrepdesign(des, "JKn", mse = TRUE).
 */
class SurveyRegressionTest {
    private static final String MODEL = " response=bmi predictors=x sampling-weights=wt";
    private static final String DESIGN = MODEL + " strata=stratum clusters=psu";
    private static final Table FILE = caseFile("survey");
    private static final Table SURVEY = with(
            FILE,
            column("x", FILE.rowCount(), row -> (row + 1) * 7 % 11),
            column("g", FILE.rowCount(), row -> at("stratum", row) < 105 && at("psu", row) == 1 ? 0 : 1),
            column("size", FILE.rowCount(), row -> 8));

    private static double at(String column, int row) {
        return FILE.column(column).number(row);
    }

    @Test
    void theJackknifeIsThatOfR() {
        // svyglm(bmi ~ x, des); withReplicates(jk, function(w, data) coef(lm(bmi ~ x, data, weights = w)))
        Result result = run(SURVEY, "regression-jackknife" + DESIGN);
        assertThat(number(result, "Estimate", 1)).isCloseTo(0.130916298348, within(1e-10));
        assertThat(number(result, "Sandwich Std. Error", 1)).isCloseTo(0.059269444709, within(1e-10));
        assertThat(number(result, "Std. Error", 1)).isCloseTo(0.059286871149, within(1e-10));
        // qt(0.975, 14)
        assertThat(number(result, "Upper", 1)).isCloseTo(0.130916298348 + 2.1447866879 * 0.059286871149, within(1e-8));
        assertThat(text(result, "Method")).isEqualTo("stratified survey jackknife");
    }

    @Test
    void aGroupIsADomainOfTheWholeDesign() {
        // The same with subset(des, g == 1), which lacks one of the two clusters in four strata.
        Result result = run(SURVEY, "regression-jackknife group=g scheme=delete-a-group" + DESIGN);
        assertThat(number(result, "Estimate", 3)).isCloseTo(0.154247545880, within(1e-10));
        assertThat(number(result, "Sandwich Std. Error", 3)).isCloseTo(0.063603226249, within(1e-10));
        assertThat(number(result, "Std. Error", 3)).isCloseTo(0.063636978448, within(1e-10));
        assertThat(text(result, "Notes", 3)).contains("on the 10 degrees of freedom");
    }

    @Test
    void theBootstrapApproachesTheLinearizedError() {
        Result result = run(SURVEY, "regression-bootstrap replicates=3999" + DESIGN);
        assertThat(text(result, "Method")).contains("Rao-Wu");
        assertThat(number(result, "Std. Error", 1)).isCloseTo(0.059269444709, withinPercentage(4));
        assertThat(number(result, "Upper", 1) - number(result, "Estimate", 1))
                .isCloseTo(2.1447866879 * number(result, "Std. Error", 1), within(1e-8));
        assertThat(text(run(SURVEY, "regression-bootstrap replicates=99 scheme=pairs" + DESIGN), "Notes"))
                .contains("'survey', which takes the place of 'pairs'");
    }

    @Test
    void drawingAQuarterOfThePopulationTakesAQuarterOffTheVariance() {
        Result result = run(SURVEY, "regression-jackknife population-size=size" + DESIGN);
        assertThat(number(result, "Std. Error", 1)).isCloseTo(Math.sqrt(0.75) * 0.059286871149, within(1e-10));
        assertThat(number(result, "Sandwich Std. Error", 1)).isCloseTo(Math.sqrt(0.75) * 0.059269444709, within(1e-10));
    }

    @Test
    void theFilesReplicateWeightsStandForTheDesign() {
        Column[] weights = IntStream.range(0, 30)
                .mapToObj(unit -> column(
                        "r" + unit,
                        FILE.rowCount(),
                        row -> at("wt", row)
                                * (at("stratum", row) != 101 + unit / 2 ? 1 : at("psu", row) == 1 + unit % 2 ? 0 : 2)))
                .toArray(Column[]::new);
        for (String command : List.of("regression-jackknife", "regression-bootstrap")) {
            Result result = run(with(SURVEY, weights), command + MODEL + " replicate-weights=r* replicate-scale=0.5");
            assertThat(number(result, "Std. Error", 1)).isCloseTo(0.059286871149, within(1e-10));
            assertThat(text(result, "Notes", 1)).contains("on the 14 degrees of freedom");
        }
        // Halfway to the sampling weights, no replicate lacks the city.
        Column[] halved = Stream.of(weights)
                .map(each -> column(each.name(), each.size(), row -> (each.number(row) + at("wt", row)) / 2))
                .toArray(Column[]::new);
        Table city = with(
                with(SURVEY, halved),
                column("city", FILE.rowCount(), row -> at("stratum", row) == 101 && at("psu", row) == 1 ? 1 : 0));
        for (String model : List.of("linear", "huber")) {
            Result result = run(
                    city,
                    "regression-jackknife" + MODEL + " predictors=city,x replicate-weights=r* replicate-scale=2 model="
                            + model);
            assertThat(text(result, "Warnings", 1)).contains("leverage");
            assertThat(text(result, "Warnings", 2)).isEmpty();
        }
    }

    /** A replicate multiplies all weights of a group alike, which changes neither mean. */
    @Test
    void groupsOfOneClusterEachHaveNoInterval() {
        double[] draws = gaussian(2, 30);
        Table cities = table(
                column("x", 30, row -> row % 2),
                column("y", 30, row -> draws[row]),
                column("w", 30, row -> 10),
                column("r1", 30, row -> 15 - 10 * (row % 2)),
                column("r2", 30, row -> 5 + 10 * (row % 2)),
                column("r3", 30, row -> 5),
                column("r4", 30, row -> 15));
        for (String model : List.of("linear", "reweighted")) {
            Result result = run(
                    cities,
                    "regression-jackknife response=y predictors=x sampling-weights=w replicate-weights=r* replicate-scale=1 model="
                            + model);
            assertThat(number(result, "P-Value", 1)).isNaN();
            assertThat(text(result, "Notes", 1)).contains("no usable spread");
        }
    }

    @Test
    void theOrderOfTheRowsAndAbsorbingChangeNothing() {
        Table reversed = new Table(SURVEY.columns().stream()
                .map(each -> column(each.name(), each.size(), row -> each.number(each.size() - 1 - row)))
                .toList());
        assertSameResults(
                run(reversed, "regression-jackknife" + DESIGN), run(SURVEY, "regression-jackknife" + DESIGN), "x");
        Result absorbed = run(SURVEY, "regression-jackknife absorb=stratum" + DESIGN);
        Result explicit = run(SURVEY, "regression-jackknife categorical=stratum" + DESIGN + " predictors=x,stratum");
        assertThat(number(absorbed, "Std. Error")).isCloseTo(number(explicit, "Std. Error", 1), within(1e-10));
    }

    @Test
    void aTermThatFewClustersCarryGetsTheirDegreesOfFreedom() {
        Result result = run(SURVEY, "regression-jackknife" + DESIGN + " predictors=g");
        assertThat(textsIn(result.summary(), "Interval")).containsOnly("t, effective degrees");
    }

    @Test
    void optionsOfOtherDesignsAreRefused() {
        Map.of(
                        "counts=psu" + MODEL,
                        "counts",
                        "multipliers=webb" + MODEL,
                        "multipliers",
                        "response=bmi strata=stratum",
                        "strata")
                .forEach((options, name) -> assertThatThrownBy(() -> run(SURVEY, "regression-bootstrap " + options))
                        .hasMessageContaining("'" + name + "' applies only"));
    }
}
