package org.redraw.engine.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

class LabelTableTest {
    /** R: chisq.test(table(commute), simulate.p.value = TRUE, B = 999999) gives 0.000666. */
    @ParameterizedTest
    @ValueSource(strings = {"samples=region", "with=region"})
    void theChoiceDependsOnTheRegion(String layout) {
        Result result = run(
                new PermutationTest(),
                caseFile("commute"),
                "columns=choice statistic=chi-square replicates=99999 replicates-table=false " + layout);

        assertThat(number(result, "Estimate")).isCloseTo(18.34285714, within(1e-8));
        assertThat(number(result, "Cramér's V")).isCloseTo(Math.sqrt(18.34285714 / 36 / 2), within(1e-8));
        assertThat(number(result, "P-Value")).isCloseTo(0.000666, within(0.0003));
    }

    /** Both strata have the table that independence expects, and together they would show an association. */
    @Test
    void strataTakeOutWhatTheyExplain() {
        Table table = table(
                texts("x", "u", "v", "u", "v", "u", "v", "u", "v"),
                texts("g", "a", "a", "b", "b", "a", "a", "b", "b"),
                numbers("s", 1, 1, 1, 1, 2, 2, 2, 2),
                numbers("n", 16, 4, 4, 1, 1, 4, 4, 16));
        String options = "columns=x samples=g counts=n statistic=chi-square replicates=999";

        assertThat(number(run(new PermutationTest(), table, options), "Estimate"))
                .isCloseTo(6.48, within(1e-12));
        assertThat(number(run(new PermutationTest(), table, options + " strata=s"), "P-Value"))
                .isEqualTo(1);
    }

    @Test
    void measurementsAreNoLabels() {
        Result result = run(
                new PermutationTest(),
                samples(gaussian(1, 20), gaussian(2, 20)),
                "columns=x samples=g statistic=chi-square replicates=99");

        assertThat(text(result, "Notes")).contains("Most of the 40 labels occur only once or twice");
    }

    @Test
    void aCrossTableHasNoDirection() {
        assertThatThrownBy(() -> run(
                        new PermutationTest(),
                        caseFile("commute"),
                        "samples=region statistic=chi-square alternative=less"))
                .hasMessageContaining("'alternative' applies only to statistics of numbers");
    }

    /** R: binom.test(3, 16), of the pairs that differ. */
    @Test
    void pairedOutcomesGetMcNemarsExactTest() {
        Result result = run(new PermutationTest(), caseFile("two-models-true-false"), "columns=new with=old");

        assertThat(number(result, "P-Value")).isCloseTo(2 * (1 + 16 + 120 + 560) / 65536.0, within(1e-12));
        assertThat(text(result, "Interval")).isEqualTo("score");
    }
}
