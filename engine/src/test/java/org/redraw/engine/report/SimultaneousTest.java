package org.redraw.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

class SimultaneousTest {
    private static final Analysis BOOTSTRAP = analysis("bootstrap");
    private static final Analysis JACKKNIFE = analysis("jackknife");
    private static final Table PLANTS = example("plantgrowth");
    private static final String PAIRS = "columns=weight samples=group comparisons=all-pairs ";

    @Test
    void allPairsOfMeansAreWelchsTestsAtTukeysLevel() {
        Result result = run(JACKKNIFE, PLANTS, PAIRS + "centre=corrected");

        assertThat(textsIn(result.summary(), "Term"))
                .containsExactly("weight: ctrl - trt1", "weight: ctrl - trt2", "weight: trt1 - trt2");
        // t.test(trt1, trt2, conf.level = 1 - 2 * pnorm(-qtukey(0.95, 3, Inf) / sqrt(2)))
        assertThat(number(result, "P-Value", 2)).isCloseTo(0.00929840471727, within(1e-8));
        assertThat(number(result, "Lower", 2)).isCloseTo(-1.62530541359683, within(1e-6));
        // ptukey(-sqrt(2) * qnorm(p / 2), 3, Inf, lower.tail = FALSE)
        assertThat(number(result, "Adjusted P-Value", 2)).isCloseTo(0.02520179144734, within(1e-7));
        assertThat(number(result, "Level", 2)).isEqualTo(0.95);
        assertThat(text(result, "Interval", 2)).endsWith(", simultaneous");
    }

    @Test
    void eachAgainstTheRestPoolsTheOthers() {
        Result result = run(
                JACKKNIFE, caseFile("one-against-rest"), "samples=cluster comparisons=against-rest centre=corrected");

        // t.test(c1, rest, conf.level = 0.95^(1 / 3))
        assertThat(text(result, "Term")).isEqualTo("spend: c1 - rest");
        assertThat(number(result, "Upper")).isCloseTo(18.33681350203684, within(1e-6));
        assertThat(numbersIn(result.summary(), "P-Value"))
                .containsExactly(values(0.00827617760924, 0.120147580555, 0.0389624553655), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interval=automatic",
                "interval=bca,basic",
                "interval=studentized",
                "interval=normal",
                "statistic=median",
                "statistic=iqr",
                "contrast=ratio",
                "contrast=superiority",
                "scheme=poisson",
                "alternative=less",
                "alternative=greater"
            })
    void atTheLevelOfItsAdjustedPValueAnIntervalEndsOnTheNeutralValue(String more) {
        String options = PAIRS + "replicates=999 " + more;
        int row = more.contains(",") ? 2 : more.contains("greater") ? 0 : 1;
        Result result = run(BOOTSTRAP, PLANTS, options);
        double p = number(result, "Adjusted P-Value", row);
        double neutral = more.contains("ratio") ? 1 : more.contains("superiority") ? 0.5 : 0;

        assertThat(p).isGreaterThan(number(result, "P-Value", row));
        assertThat(holds(run(BOOTSTRAP, PLANTS, options + " level=" + (1 - 0.98 * p)), row, neutral))
                .isTrue();
        assertThat(holds(run(BOOTSTRAP, PLANTS, options + " level=" + (1 - (p + 0.02 * p * (1 - p)))), row, neutral))
                .isFalse();
    }

    private static boolean holds(Result result, int row, double value) {
        return number(result, "Lower", row) <= value && value <= number(result, "Upper", row);
    }

    @Test
    void theTwoDirectionsShareTheWholeProbability() {
        double less = number(run(JACKKNIFE, PLANTS, PAIRS + "alternative=less"), "P-Value");
        double greater = number(run(JACKKNIFE, PLANTS, PAIRS + "alternative=greater"), "P-Value");

        assertThat(greater).isLessThan(0.5).isCloseTo(1 - less, within(1e-6));
    }

    @Test
    void aReferenceAloneLeavesEachResultItsOwnLevel() {
        String options = "columns=weight samples=group reference=ctrl summary=compact interval=automatic";
        Result plain = run(JACKKNIFE, PLANTS, options);
        Result family = run(JACKKNIFE, PLANTS, options + " comparisons=against-reference");

        assertThat(plain.summary().spec().names()).doesNotContain("P-Value", "Adjusted P-Value");
        assertThat(number(family, "Lower")).isLessThan(number(plain, "Lower"));
        assertThat(number(family, "Adjusted P-Value"))
                .isCloseTo(1 - Math.pow(1 - number(family, "P-Value"), 2), within(1e-12));
    }
}
