package org.redraw.engine.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.regression.SameResults.assertSameResults;
import static org.redraw.engine.regression.SameResults.column;
import static org.redraw.engine.regression.SameResults.run;
import static org.redraw.engine.regression.SameResults.with;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

class AbsorbTest {
    private static final String BOOTSTRAP = "regression-bootstrap replicates=99 ";
    private static final String JACKKNIFE = "regression-jackknife ";
    private static final String PERMUTATION = "residual-permutation replicates=99 ";

    /** Twelve firms in six regions over five years, unbalanced; shifts and batches cross them. */
    private static Table panel(long seed) {
        int rows = 84;
        Random random = new Random(seed);
        double[] x = gaussian(seed, rows);
        double[] errors = gaussian(seed + 1, rows);
        return table(
                column("firm", rows, row -> row % 12),
                column("region", rows, row -> row % 6),
                column("year", rows, row -> row < 10 ? row % 5 : random.nextInt(5)),
                column("shift", rows, row -> row / 28),
                column("batch", rows, row -> row % 13),
                column("w", rows, row -> 0.5 + random.nextDouble()),
                numbers("x", x),
                column("z", rows, row -> (row % 12 < 3 && row > 40 ? 1 : 0) + 0.1 * random.nextGaussian()),
                column("y", rows, row -> x[row] + row % 12 + errors[row]));
    }

    @Property(tries = 3, seed = "1")
    void everySchemeGivesWhatAColumnForEachLevelWould(@ForAll long seed) {
        Table table = panel(seed);
        List<String> commands = List.of(
                BOOTSTRAP + "scheme=wild",
                BOOTSTRAP + "interval=automatic",
                BOOTSTRAP + "scheme=residual",
                BOOTSTRAP + "scheme=pairs",
                BOOTSTRAP + "scheme=wild-cluster clusters=firm",
                BOOTSTRAP + "scheme=wild-cluster clusters=batch restricted=false",
                BOOTSTRAP + "scheme=wild-cluster clusters=batch multipliers=webb",
                BOOTSTRAP + "scheme=cluster-pairs clusters=firm interval=bca",
                BOOTSTRAP + "scheme=cluster-pairs clusters=batch",
                JACKKNIFE + "scheme=weighted",
                JACKKNIFE + "scheme=hinkley",
                JACKKNIFE + "scheme=ordinary interval=automatic",
                JACKKNIFE + "scheme=delete-a-cluster clusters=region",
                JACKKNIFE + "scheme=delete-a-cluster clusters=firm interval=automatic",
                JACKKNIFE + "scheme=delete-a-cluster clusters=batch interval=automatic",
                JACKKNIFE + "scheme=delete-a-cluster clusters=firm second-clusters=batch interval=automatic",
                PERMUTATION + "correct-variance=true",
                PERMUTATION + "scheme=projected");
        for (String effects : List.of("firm", "year,firm,shift")) {
            for (String command : commands) {
                String model = command.strip() + " response=y weights=w predictors=x,z";
                assertSameResults(
                        run(table, model + " absorb=" + effects),
                        run(table, model + "," + effects + " categorical=" + effects),
                        "x",
                        "z");
            }
        }
    }

    @Test
    void theSitesSlopeIsThatOfR() {
        // coef(lm(y ~ x + factor(site), sites))
        Result result = run(caseFile("sites"), JACKKNIFE + "response=y absorb=site");
        assertThat(textsIn(result.summary(), "Term")).containsExactly("x");
        assertThat(number(result, "Estimate")).isCloseTo(0.505963553, within(1e-9));
    }

    @Test
    void theFirmsHaveTheirCv3() {
        // The slope of y on x, both less their firm's mean, without each region in turn.
        Result result =
                run(caseFile("firms"), JACKKNIFE + "response=y absorb=firm scheme=delete-a-cluster clusters=region");
        assertThat(number(result, "Estimate")).isCloseTo(0.05039264691, within(1e-10));
        assertThat(number(result, "Std. Error")).isCloseTo(0.02701137644, within(1e-7));
    }

    @Test
    void aDifferenceInDifferencesLosesItsMainEffectsWithoutAWarning() {
        String model = "response=y predictors=treat8,post interactions=treat8:post absorb=state,year";
        Result result = run(caseFile("states"), BOOTSTRAP + model + " scheme=wild-cluster clusters=state");
        assertThat(textsIn(result.summary(), "Term")).containsExactly("treat8:post");
        assertThat(number(result, "Estimate")).isCloseTo(-0.2179083333, within(1e-9));
        assertThat(text(result, "Warnings")).doesNotContain("misfit", "undefined");

        // f <- lm(y ~ I(treat8 * post) + factor(state) + factor(year), states); vcovHC(f, "HC2"); vcov(f)
        Result byRows = run(caseFile("states"), JACKKNIFE + model);
        assertThat(number(byRows, "Std. Error")).isCloseTo(0.20956332778, within(1e-9));
        assertThat(number(byRows, "Classical Std. Error")).isCloseTo(0.21796817437, within(1e-9));
        assertThat(text(byRows, "Notes")).contains("rows with the same 'state' have related residuals");
    }

    @Test
    void effectsThatImplyEachOtherAreCountedOnce() {
        // Firms 0 to 5 and 6 to 11 share no team, so each half has a constant of its own.
        Table table = with(panel(1), column("team", 84, row -> row % 12 / 6 * 2 + row / 42));
        assertThat(text(run(table, JACKKNIFE + "response=y predictors=x absorb=region,firm,team"), "Notes"))
                .contains("Absorbed 14 effects");
    }

    @Test
    void rowsThatAnEffectFitsAloneAreLeftOutInTurn() {
        // Row 0 is alone in its visit, and leaves row 1 alone in its room.
        Table table = with(
                panel(2),
                column("visit", 84, row -> row == 0 ? -1 : row % 4),
                column("room", 84, row -> row < 2 ? -1 : row % 3));
        Result result = run(table, JACKKNIFE + "response=y predictors=x absorb=visit,room");
        assertThat(number(result, "Rows")).isEqualTo(82);
        assertThat(text(result, "Notes")).contains("Left out 2 rows that an absorbed effect fits alone");
    }

    @Test
    void aPredictorThatTheEffectsExplainHasNoCoefficient() {
        Table table = with(panel(3), column("founded", 84, row -> 1900.1 + row % 12 * 0.7));
        Result result = run(table, JACKKNIFE + "response=y predictors=founded,x absorb=firm,year weights=w");
        assertThat(textsIn(result.summary(), "Term")).containsExactly("x", "founded");
        assertThat(textsIn(result.summary(), "Warnings").get(1)).contains("undefined");
        assertThat(text(run(table, JACKKNIFE + "response=y predictors=founded absorb=firm"), "Notes"))
                .contains("No predictor varies within the absorbed levels");
        assertThat(text(run(table, JACKKNIFE + "response=founded predictors=x absorb=firm,year"), "Interval"))
                .isEqualTo("exact fit");
    }

    @Test
    void methodsWithoutAMeaningAreRefusedByName() {
        Map.of(
                        BOOTSTRAP + "scheme=srivastava", "'srivastava'",
                        JACKKNIFE + "delete=2", "'delete' above 1",
                        PERMUTATION + "scheme=conditional", "'conditional'",
                        PERMUTATION + "reduce=automatic", "'reduce'")
                .forEach((command, name) -> assertThatThrownBy(() -> run(panel(1), command + " response=y absorb=firm"))
                        .isInstanceOf(InputException.class)
                        .hasMessageContainingAll("'absorb' does not go with", name));
    }

    @Test
    void smallLevelsBecomeClustersWhereTheVariancesDiffer() {
        double[] draws = gaussian(4, 400);
        Table table = table(
                column("unit", 200, row -> row / 4),
                column("x", 200, row -> draws[row]),
                column("y", 200, row -> draws[row] * draws[200 + row]));
        Result result = run(table, JACKKNIFE + "response=y absorb=unit");
        assertThat(text(result, "Interval")).isEqualTo("t, by levels");
        assertThat(text(result, "Warnings")).doesNotContain("dependence");
    }
}
