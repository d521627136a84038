package org.redraw.engine.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.settings;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Plan;
import org.redraw.engine.Result;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Table;

class BootstrapInputTest {
    private static final Table PLANTS = example("plantgrowth");

    private static Result bootstrap(Table table, String options) {
        return run(new Bootstrap(), table, "replicates=499 " + options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            columns=Weight | Did you mean 'weight'?
            columns=group | 'group' is text, but option 'columns' needs numbers. Convert it to numbers, or count one of its values with the statistic 'proportion'
            statistic=pearson | needs two columns
            statistic=mean,pearson | mixes statistics
            statistic=proportion | Set option 'value'
            quantile=0.9 | 'quantile' applies only
            block-length=3 | 'block-length' applies only
            scheme=cluster | Set option 'clusters'
            scheme=bayesian statistic=max | Use 'm-out-of-n'
            samples=group group=group | Give it one role
            samples=group strata=group | copy the column
            level=95 | below 1, not 95
            """)
    void settingsThatCannotWorkFailBeforeAnyRowIsRead(String options, String message) {
        Bootstrap analysis = new Bootstrap();
        assertThatThrownBy(() -> analysis.plan(PLANTS.spec(), settings(analysis, options)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void thePlanKnowsTheTablesThatTheRunReturns() {
        Bootstrap analysis = new Bootstrap();
        Plan plan = analysis.plan(PLANTS.spec(), settings(analysis, "replicates-table=false"));
        Result result = plan.run(PLANTS, Host.withThreads(1));
        assertThat(plan.inputColumns()).containsExactly("weight");
        assertThat(plan.outputs())
                .containsEntry(Output.SUMMARY, result.summary().spec())
                .containsEntry(Output.REPLICATES, result.replicates().spec());
        assertThat(result.summary().spec().names())
                .startsWith(
                        "Group",
                        "Term",
                        "Statistic",
                        "Method",
                        "Estimate",
                        "Bias",
                        "Std. Error",
                        "Interval",
                        "Level",
                        "Lower",
                        "Upper",
                        "P-Value",
                        "Replicates",
                        "Seed",
                        "Notes");
        assertThat(result.replicates().rowCount()).isZero();
    }

    @Test
    void aDrawnSeedIsReportedAndRepeatsTheRun() {
        Result drawn = new Bootstrap().run(PLANTS, Settings.defaults(), Host.withThreads(2));
        Result again = run(new Bootstrap(), PLANTS, "seed=" + text(drawn, "Seed"));
        assertThat(numbersIn(again.replicates(), "Value"))
                .hasSize(9999)
                .isEqualTo(numbersIn(drawn.replicates(), "Value"));
    }

    @Test
    void aReplicateDependsOnNeitherTheirNumberNorTheOtherResults() {
        double[] few = numbersIn(bootstrap(PLANTS, "").replicates(), "Value");
        assertThat(numbersIn(
                        bootstrap(PLANTS, "replicates=999 statistic=mean,median interval=studentized")
                                .replicates(),
                        "Value"))
                .startsWith(few);
    }

    @Test
    void missingValuesAreCountedOrFailTheRun() {
        Table table = oneSample(1, Double.NaN, 5, 9);
        Result result = bootstrap(table, "");
        assertThat(number(result, "Upper")).isEqualTo(number(bootstrap(oneSample(1, 5, 9), ""), "Upper"));
        assertThat(text(result, "Notes")).contains("Left out 1 row of 4");
        assertThatThrownBy(() -> bootstrap(table, "missing=fail"))
                .hasMessageContaining("'x' has a missing value in row 'Row1'");
    }

    @Test
    void oneBadGroupSinksNoOther() {
        Table table = samples(values(4), values(Double.NaN), values(1, Double.POSITIVE_INFINITY), values(1, 2, 6));
        Result result = bootstrap(table, "group=g");
        assertThat(numbersIn(result.summary(), "Estimate")).containsExactly(4, Double.NaN, Double.NaN, 3);
        assertThat(numbersIn(result.summary(), "Upper")).startsWith(Double.NaN, Double.NaN, Double.NaN);
        assertThat(text(result, "Notes", 0)).contains("one row");
        assertThat(text(result, "Notes", 1)).contains("No complete row");
        assertThat(text(result, "Notes", 2)).contains("Infinity in row 'Row3'");
        assertThat(number(result, "Upper", 3)).isBetween(3.0, 6.0);
    }

    /** Three rows are all the same one in a ninth of the resamples. */
    @Test
    void undefinedReplicatesAreCountedAndNeverZero() {
        Result result =
                bootstrap(table(numbers("x", 1, 2, 3), numbers("y", 1, 3, 4)), "statistic=pearson replicates=9000");
        double[] replicates = numbersIn(result.replicates(), "Value");
        assertThat(number(result, "Undefined Replicates"))
                .isCloseTo(1000, within(120.0))
                .isEqualTo(Arrays.stream(replicates).filter(Double::isNaN).count());
        assertThat(new Distribution(replicates).min()).isGreaterThan(0.9);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("undefined in"));
    }

    @Test
    void threeSamplesNeedAReferenceOrTwoLabels() {
        assertThatThrownBy(() -> bootstrap(PLANTS, "samples=group"))
                .hasMessageContaining("3 samples (ctrl, trt1, trt2)");
        Result result = bootstrap(PLANTS, "samples=group reference=ctrl contrast=ratio");
        assertThat(textsIn(result.summary(), "Term")).containsExactly("weight: trt1 / ctrl", "weight: trt2 / ctrl");
        assertThat(numbersIn(result.summary(), "Estimate"))
                .containsExactly(values(4.661 / 5.032, 5.526 / 5.032), within(1e-12));
    }

    @Test
    void aFamilyThatCannotProduceTheDataIsNamed() {
        assertThat(text(bootstrap(oneSample(1, -2, 3), "scheme=parametric family=gamma"), "Notes"))
                .contains("values above 0", "-2");
    }

    @Test
    void theReplicatesTableStopsAtItsLimitAndSaysSo() {
        Result result = bootstrap(PLANTS, "group=group replicates-table-limit=1000");
        assertThat(result.summary().rowCount()).isEqualTo(3);
        assertThat(result.replicates().rowCount()).isEqualTo(2 * 499);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("leaves out 1 result"));
    }
}
