package org.redraw.engine.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

/** R's values are those of the vector of differences. */
class PairsTest {
    private static final Analysis BOOTSTRAP = analysis("bootstrap");
    private static final Analysis JACKKNIFE = analysis("jackknife");
    private static final String LONG = "columns=score samples=time pairs=subject ";

    @Test
    void aLongTableIsMatchedByItsIds() {
        Result result = run(BOOTSTRAP, caseFile("before-after"), LONG + "statistic=mean,median");

        assertThat(text(result, "Term")).isEqualTo("score: post - pre");
        assertThat(number(result, "Rows")).isEqualTo(24);
        assertThat(number(result, "Estimate")).isCloseTo(1.904166667, within(1e-9));
        // sd(x) * sqrt(23) / 24
        assertThat(number(result, "Std. Error")).isCloseTo(0.7153932283, withinPercentage(2));
        assertThat(number(result, "Estimate", 1)).isEqualTo(2.7);
    }

    @Test
    void theJackknifeOfPairsIsThePairedTInterval() {
        Result result = run(JACKKNIFE, caseFile("paired-wide"), "columns=after with=before");

        // t.test(x)$conf.int
        assertThat(number(result, "Lower")).isCloseTo(0.407891912618, within(1e-9));
        assertThat(number(result, "Upper")).isCloseTo(0.856108087382, within(1e-9));
        assertThat(number(run(JACKKNIFE, caseFile("before-after"), LONG + "scheme=delete-d delete=2"), "Std. Error"))
                .isCloseTo(0.7153932283 * Math.sqrt(24 / 23.0), within(1e-8));
    }

    @Test
    void aWideTableGivesBcaOfTheDifferences() {
        Result result = run(BOOTSTRAP, caseFile("paired-wide"), "columns=after with=before");

        assertThat(number(result, "Estimate")).isCloseTo(0.632, within(1e-12));
        assertThat(number(result, "Lower")).isCloseTo(0.428, within(0.015));
        assertThat(number(result, "Upper")).isCloseTo(0.852, within(0.015));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "statistic=proportion value=True"})
    void trueAndFalseCountAsOneAndZero(String statistic) {
        Table models = caseFile("two-models-true-false");
        String options = "columns=new with=old " + statistic;

        assertThat(number(run(JACKKNIFE, models, options), "Estimate")).isCloseTo(10 / 120.0, within(1e-15));
        // McNemar's test: binom.test(3, 16)$p.value
        assertThat(number(run(analysis("permutation-test"), models, options), "P-Value"))
                .isCloseTo(0.02127075195, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"correct, wrong", "Yes, no", "smoker, none", "b, a"})
    void theLabelThatAffirmsOrSortsLastIsOne(String one, String zero) {
        Table wide = table(texts("x", one, one, one, zero), texts("y", zero, zero, " " + one, zero));
        Result result = run(JACKKNIFE, wide, "columns=x with=y");

        assertThat(number(result, "Estimate")).isEqualTo(0.5);
        assertThat(text(result, "Notes")).contains("Counted '" + one + "' as 1 and '" + zero + "' as 0.");
    }

    @Test
    void aThirdLabelIsRefused() {
        Table wide = table(texts("x", "yes", "no"), texts("y", "no", "maybe"));

        assertThatThrownBy(() -> run(BOOTSTRAP, wide, "columns=x with=y"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'x' and 'y'", "maybe", "'proportion'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replicates=99  | Left out 1 row without a partner.
            strata=site    | are a pair, but differ in column 'site'
            counts=site    | are a pair, but differ in column 'site'
            statistic=gini | The paired differences do not suit the statistic.
            """)
    void whatCannotBePairedIsNamed(String options, String note) {
        Table rows = table(
                numbers("score", 1, 2, 4, 3, 5, 4, 9),
                texts("time", "a", "a", "a", "b", "b", "b", "b"),
                numbers("subject", 1, 2, 3, 3, 2, 1, 4),
                numbers("site", 1, 1, 1, 1, 1, 2, 2));

        assertThat(text(run(BOOTSTRAP, rows, LONG + options), "Notes")).contains(note);
    }

    @Test
    void theSumOfDifferencesCountsClusters() {
        Table wide = table(
                numbers("x", 3, 5, 4, 9, 7),
                numbers("y", 1, 1, 1, 1, 1),
                numbers("d", 2, 4, 3, 8, 6),
                numbers("c", 1, 1, 1, 2, 3));
        String options = " statistic=sum scheme=delete-a-group clusters=c";

        assertThat(number(run(JACKKNIFE, wide, "columns=x with=y" + options), "Std. Error"))
                .isEqualTo(number(run(JACKKNIFE, wide, "columns=d" + options), "Std. Error"));
    }
}
