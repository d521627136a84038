package org.redraw.engine.summarize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.Result;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.permutation.PermutationTest;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

class SummarizeReplicatesTest {
    private static Result summarize(Analysis analysis, Table table, String... options) {
        Settings settings = Settings.defaults();
        for (String pair : options) {
            String[] parts = pair.split("=", 2);
            settings = settings.withText(
                    analysis.options().stream()
                            .filter(each -> each.key().equals(parts[0]))
                            .findFirst()
                            .orElseThrow(),
                    parts[1]);
        }
        return analysis.run(table, settings, Host.withThreads(1));
    }

    private static Result summarize(Table table, String... options) {
        return summarize(new SummarizeReplicates(), table, options);
    }

    // R: boot.ci(b, t0 = mean[1], t = mean[-1], var.t0 = se[1]^2, var.t = se[-1]^2) on the file's columns;
    // for the normal interval, norm.ci(t0 = mean[1], t = mean[-1])
    @ParameterizedTest
    @CsvSource({
        "normal, 29.5642333545, 184.3638600549",
        "basic, 14.749999, 170.416666",
        "percentile, 45.75, 201.416667",
        "studentized, 42.3925850337, 298.656736061"
    })
    void replicatesFromRGiveTheIntervalsOfR(String interval, double lower, double upper) {
        Table table = example("aircondit-replicates");
        Result result = interval.equals("studentized")
                ? summarize(table, "interval=studentized", "std-error=se")
                : summarize(table, "interval=" + interval, "columns=mean");

        assertThat(number(result, "Lower")).isCloseTo(lower, within(1e-8));
        assertThat(number(result, "Upper")).isCloseTo(upper, within(1e-8));
        assertThat(number(result, "Replicates")).isEqualTo(999);
        assertThat(text(result, "Seed")).isEmpty();
    }

    @Test
    void theAutomaticIntervalIsTheBestThatTheReplicatesAllow() {
        Table table = example("aircondit-replicates");
        Result plain = summarize(table, "interval=automatic", "columns=mean");

        assertThat(text(summarize(table, "interval=automatic", "std-error=se"), "Interval"))
                .isEqualTo("studentized");
        assertThat(text(plain, "Interval")).isEqualTo("BC");
        assertThat(text(plain, "Notes")).doesNotContain("replaces");
        assertThat(text(summarize(table, "interval=double", "columns=mean"), "Notes"))
                .contains("replaces it");
    }

    @Test
    void anEstimateAloneIsSaidToLackReplicates() {
        Result result = summarize(table(numbers("t", 4), numbers("n", 0)), "replicate-column=n");

        assertThat(text(result, "Notes")).contains("no replicate");
    }

    @Test
    void aTableWithoutColumnsOffersNoneToChooseFrom() {
        Settings settings = Settings.defaults().withText(SummaryOptions.COLUMNS, "t");

        assertThatThrownBy(() -> new SummarizeReplicates().plan(new TableSpec(List.of()), settings))
                .hasMessageEndingWith("It has no columns.");
    }

    @Test
    void bcaNeedsAnAccelerationOrElseBcReplacesIt() {
        Table table = example("aircondit-replicates");
        // The same call with L = hours - mean(hours), and an estimate that ties with no replicate.
        Result given = summarize(
                table(numbers("t", Arrays.copyOfRange(numbersIn(table, "mean"), 1, 1000))),
                "estimate=108.08",
                "acceleration=0.0937980738839");

        assertThat(number(given, "Lower")).isCloseTo(57.5118765968, within(1e-7));
        assertThat(number(given, "Upper")).isCloseTo(248.562988506, within(1e-7));
        assertThat(text(summarize(table, "columns=mean"), "Interval")).isEqualTo("BC");
    }

    @Test
    void theJackknifeOfAMeanGivesTheTextbookError() {
        // The means of 1, 2, 6 without each value; sd / sqrt(n) is sqrt(7 / 3).
        Result result = summarize(oneSample(4, 3.5, 1.5), "method=jackknife", "estimate=3");

        assertThat(number(result, "Std. Error")).isCloseTo(Math.sqrt(7.0 / 3), within(1e-12));
        assertThat(number(result, "Bias")).isZero();
    }

    @Test
    void aPermutationPValueCountsTheDataAndTiesThatRoundingHides() {
        Result result = summarize(
                oneSample(0.1, 0.2, 0.3, 0.4), "method=permutation", "estimate=" + (0.1 + 0.2), "alternative=greater");

        assertThat(number(result, "P-Value")).isEqualTo(3.0 / 5);
    }

    @Test
    void keysMatchTheirEstimatesAndAnAbsentOneIsCountedNotZeroed() {
        Table replicates = table(
                numbers("Replicate", 1, 1, 2, 3, 3),
                texts("k", "a", "b", "a", "a", "b"),
                numbers("v", 1, 10, 2, 3, 14));
        Table estimates = table(texts("k", "b", "a"), numbers("Estimate", 11, 2));

        Result result = summarize(new SummarizeReplicates(estimates), replicates, "group=k", "interval=percentile");

        assertThat(numbersIn(result.summary(), "Bias")).containsExactly(0, 1);
        assertThat(numbersIn(result.summary(), "Undefined Replicates")).containsExactly(0, 1);
    }

    @Test
    void badTablesAreRefusedWithTheWayOut() {
        assertThatThrownBy(() -> summarize(oneSample(1, 2, 3))).hasMessageContaining("set option 'estimate'");
        assertThatThrownBy(() -> summarize(table(numbers("Replicate", 0, 1, 1), numbers("v", 1, 2, 3))))
                .hasMessageContaining("Replicate 1 occurs twice");
        assertThatThrownBy(() -> summarize(table(numbers("Replicate", 0, 1.5), numbers("v", 1, 2))))
                .hasMessageContaining("whole numbers");
        assertThatThrownBy(() -> summarize(new SummarizeReplicates(oneSample(1, 2)), oneSample(1, 2, 3)))
                .hasMessageContaining("estimates disagree");
    }

    @Test
    void replicatesThatRedrawAdjustedAreNotTakenForPlainOnes() {
        Result smaller = run(new Bootstrap(), example("aircondit"), "scheme=m-out-of-n replicates=20");

        assertThatThrownBy(() -> summarize(new SummarizeReplicates(smaller.summary()), smaller.replicates()))
                .hasMessageContaining("'m-out-of-n bootstrap' needs more");
    }

    @Test
    void aSavedTestGivesItsPValueAgainButNotInAnotherDirection() {
        Result test = run(new PermutationTest(), example("plantgrowth"), "samples=group statistic=f replicates=199");
        Analysis again = new SummarizeReplicates(test.summary());

        assertThat(number(summarize(again, test.replicates(), "alternative=greater"), "P-Value"))
                .isEqualTo(number(test, "P-Value"));
        assertThatThrownBy(() -> summarize(again, test.replicates())).hasMessageContaining("test is 'greater'");
    }

    @Test
    void aTwoSidedTestOfAStatisticThatIsNeverNegativeWarns() {
        double[] normal = gaussian(1, 500);
        Table squares =
                oneSample(Arrays.stream(normal).map(value -> value * value).toArray());
        Table means = oneSample(Arrays.stream(normal).map(value -> value + 10).toArray());

        assertThat(summarize(squares, "method=permutation", "estimate=0.0001").warnings())
                .singleElement()
                .asString()
                .contains("never negative", "'greater'");
        assertThat(summarize(squares, "method=permutation", "estimate=0.0001", "alternative=greater")
                        .warnings())
                .isEmpty();
        assertThat(summarize(means, "method=permutation", "estimate=9").warnings())
                .isEmpty();
    }
}
