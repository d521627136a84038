package org.redraw.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.regressionbootstrap.RegressionBootstrap;
import org.redraw.engine.regressionjackknife.RegressionJackknife;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Runs;

class InteractionsTest {
    /** The cells' means are 2, 5, 11 and 22. */
    private static final Table CELLS = table(
            texts("a", "p", "p", "q", "q", "p", "p", "q", "q"),
            texts("b", "u", "u", "u", "u", "v", "v", "v", "v"),
            numbers("y", 1, 3, 4, 6, 10, 12, 20, 24));

    private static Result run(Table table, String options) {
        return Runs.run(new RegressionJackknife(), table, "response=y " + options);
    }

    private static void assertTerms(Result result, List<String> terms, double... estimates) {
        assertThat(textsIn(result.summary(), "Term")).isEqualTo(terms);
        assertThat(numbersIn(result.summary(), "Estimate")).containsExactly(estimates, within(1e-9));
    }

    @Test
    void aDifferenceInDifferencesIsThatOfR() {
        // coef(lm(y ~ treat8 * post, states))
        assertTerms(
                run(caseFile("states"), "predictors=treat8,post interactions=treat8:post"),
                List.of("(Intercept)", "treat8", "post", "treat8:post"),
                -0.8280666667,
                0.9016416667,
                0.4302333333,
                -0.2179083333);
    }

    @Test
    void theClustersMayBeAFactorToo() {
        Result result = Runs.run(
                new RegressionBootstrap(),
                caseFile("states"),
                "response=y predictors=post,state interactions=treat8:post scheme=wild-cluster clusters=state replicates=99");
        int last = result.summary().rowCount() - 1;
        assertThat(text(result, "Term", last)).isEqualTo("treat8:post");
        assertThat(number(result, "Estimate", last)).isCloseTo(-0.2179083333, within(1e-9));
        assertThat(number(result, "Upper", last)).isFinite();
    }

    @Test
    void factorsAreComparedWithTheirReferenceLevels() {
        assertTerms(
                run(CELLS, "predictors=a,b interactions=a:b"),
                List.of("(Intercept)", "a=q", "b=v", "a=q:b=v"),
                2,
                3,
                9,
                8);
        Result turned = run(CELLS, "predictors=a,b interactions=a:b reference=a=q functions=[b=v]+[a=p:b=v]");
        assertTerms(turned, List.of("(Intercept)", "a=p", "b=v", "a=p:b=v", "[b=v]+[a=p:b=v]"), 5, -3, 17, -8, 9);
        assertThat(text(turned, "Notes")).contains("The reference level of 'a' is 'q'.");
    }

    @Test
    void withoutAMainEffectEachLevelGetsItsOwn() {
        Result nested = run(CELLS, "predictors=a interactions=a:b");
        assertTerms(nested, List.of("(Intercept)", "a=q", "a=p:b=v", "a=q:b=v"), 2, 3, 9, 17);
        assertThat(text(nested, "Notes")).contains("has 'a:b' without 'b'");
    }

    @Test
    void aNameMayHoldAColon() {
        Table table = table(
                numbers("x:1", 1, 2, 3, 4, 5, 6), numbers("z", 0, 1, 0, 1, 0, 1), numbers("y", 1, 4, 3, 8, 5, 12));
        assertThat(number(run(table, "interactions=x:1:z"), "Estimate", 3)).isCloseTo(1, within(1e-9));
    }

    @Test
    void wrongProductsAndLevelsAreRefused() {
        Map.of(
                        "interactions=a", "no product of columns",
                        "interactions=a:c", "the table does not have",
                        "interactions=a:y", "Give it one role",
                        "interactions=a:b,b:a", "twice",
                        "reference=q", "Write column=level",
                        "reference=a=r", "Choose from p, q",
                        "reference=a=p,a=q", "two levels")
                .forEach((options, message) -> assertThatThrownBy(() -> run(CELLS, "predictors=a,b " + options))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }

    @Test
    void numberedSitesGetAHintAndQuantitiesNone() {
        Result sites = run(caseFile("sites"), "predictors=x,site");
        assertThat(text(sites, "Notes", 1)).contains("'site' look like codes");
        assertThat(text(sites, "Warnings", 1)).contains("misfit");
        assertThat(text(run(caseFile("sites"), "predictors=x,site categorical=site"), "Notes", 1))
                .doesNotContain("codes");
        assertThat(text(Runs.run(new RegressionJackknife(), example("cars"), "response=dist"), "Notes", 1))
                .doesNotContain("codes");
    }
}
