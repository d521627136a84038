package org.redraw.engine.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redraw.engine.rank.Rankings.PUBLISHED;
import static org.redraw.engine.rank.Rankings.SCHOOLS;
import static org.redraw.engine.rank.Rankings.notes;
import static org.redraw.engine.rank.Rankings.published;
import static org.redraw.engine.rank.Rankings.rank;
import static org.redraw.engine.rank.Rankings.value;
import static org.redraw.engine.rank.Rankings.valuesOf;
import static org.redraw.engine.rank.Rankings.wide;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.settings;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Runs;

class RankWarningsTest {
    private static final Table EXAM = example("exam");
    private static final double NONE = Double.NaN;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "value=normexam | Set option 'item'",
                "item=school | Option 'item' applies only with option 'value'",
                "value=sex item=school | Column 'sex' is text",
                "value=normexam item=school columns=standLRT | Set only one of them",
                "value=normexam item=school scheme=synchronous | Only the columns of a wide table",
                "scheme=synchronous conditional=true | Conditional ranks cannot",
                "columns=normexam | A ranking needs two items",
                "estimate=normexam | Set option 'std-error' too",
                "trials=school | Set option 'successes' too",
                "size=school | Option 'size' applies only",
                "estimate=normexam std-error=standLRT statistic=median | not to published results",
                "estimate=normexam std-error=standLRT item=sex | Item 'F' is in both row 'Row0' and row 'Row1'",
                "statistic=t | needs a response column",
                "response=sex | Option 'response' applies only",
                "statistic=t response=school | Column 'school' has 65 labels",
                "statistic=t response=sex reference=X | Choose from F, M",
                "statistic=pearson response=standLRT reference=F | Option 'reference' applies only",
                "statistic=proportion | Set option 'proportion-of'",
                "statistic=proportion proportion-of=F | Give a number",
                "knots=3 | Option 'knots' applies only",
                "trim=0.2 | Option 'trim' applies only",
                "fraction=0 | Option 'fraction' must be",
                "fraction=0.5,1.5 | Option 'fraction' must be",
                "fraction=0.5,0.5 | each once"
            })
    void settingsThatDoNotFitAreRefusedWithTheWayOut(String options, String message) {
        assertThatThrownBy(() -> rank(EXAM, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRankingThatCannotFitInMemoryIsRefusedAtOnce() {
        assertThatThrownBy(() -> rank(published(1, 9, new double[400_000]), PUBLISHED + "replicates=2000000 level=0.5"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("400000 items")
                .hasMessageContaining("'replicates'");
    }

    @Test
    void aClearRankingHasNoWarning() {
        Result result = rank(wide(1, 200, 0, 1, 2, 3, 4), "scheme=independent");
        assertThat(result.warnings()).isEmpty();
        assertThat(numbersIn(result.summary(), "Lower")).containsExactly(1, 2, 3, 4, 5);
        assertThat(numbersIn(result.summary(), "Upper")).containsExactly(1, 2, 3, 4, 5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "replicates=200 | more columns than rows",
                "replicates=200 fraction=1 | too confident about near-ties",
                "replicates=200 fraction=0.1 statistic=sd | too few for the theory",
                "replicates=198 | to at least 199",
                "replicates=200 statistic=max | Rank by a quantile",
                "replicates=200 statistic=generalized-correlation response=x0 | the spline also fits noise",
                "replicates=200 statistic=proportion proportion-of=7 | resamples do not vary"
            })
    void aMethodThatMisleadsOnNoiseSaysSo(String options, String warning) {
        assertThat(rank(wide(1, 30, new double[40]), options).warnings()).anyMatch(line -> line.contains(warning));
    }

    @Test
    void aCountedValueThatNoRowHoldsIsNamed() {
        Result result = rank(wide(1, 30, new double[4]), "replicates=200 statistic=proportion proportion-of=7");
        assertThat(Runs.text(result, "Notes")).contains("No row holds the value '7'");
    }

    @Test
    void wideIntervalsOfMeansAreAFindingAndNoReasonForDistrust() {
        Result result = rank(wide(1, 60, new double[20]), "replicates=200");
        assertThat(Runs.text(result, "Notes")).contains("most of this order could be chance");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void independentResamplingOfCorrelatedColumnsIsWarnedOf() {
        String options = "columns=normexam,standLRT replicates=200";
        // R: cor(normexam, standLRT) is 0.5916.
        assertThat(rank(EXAM, options + " scheme=independent").warnings())
                .anyMatch(line -> line.contains("mean correlation of 0.592"));
        assertThat(rank(EXAM, options).warnings()).noneMatch(line -> line.contains("correlation"));
    }

    @Test
    void anItemWithoutAStatisticIsLeftOutWithItsReason() {
        Result result = rank(
                table(
                        numbers("a", 1, 2),
                        numbers("empty", NONE, NONE),
                        numbers("wild", 1, Double.POSITIVE_INFINITY),
                        numbers("b", 5, 6)),
                "replicates=200");
        assertThat(textsIn(result.summary(), "Term")).containsExactly("b", "a", "empty", "wild");
        assertThat(textsIn(result.summary(), "Upper")).containsExactly("1", "2", "", "");
        assertThat(notes(result, "wild")).contains("Not ranked", "row 'Row1'");
        assertThat(notes(result, "a")).contains("leaves out 2 items");
    }

    @Test
    void publishedFiguresThatCannotBeRightSinkOnlyTheirItem() {
        Result counts = rank(
                table(numbers("k", 1, 5, 2.5, NONE, 0, 4), numbers("n", 4, 4, 4, 4, 0, 4)),
                "successes=k trials=n replicates=200");
        assertThat(textsIn(counts.summary(), "Rank")).containsExactly("1", "2", "", "", "", "");
        assertThat(notes(counts, "Row1")).contains("Column 'k' is 5 in row 'Row1'", "from 0 to 4");
        assertThat(notes(counts, "Row5")).contains("do not vary", "fewer than 10");
        Result estimates = rank(table(numbers("e", 1, 2, 3), numbers("se", 1, -1, 1)), PUBLISHED + "replicates=200");
        assertThat(notes(estimates, "Row1")).contains("at least 0");
        assertThat(notes(estimates, "Row0")).contains("assumes samples of 100");
    }

    @Test
    void aGroupThatCannotBeRankedSinksNoOther() {
        Table table = table(
                numbers("x", 1, 2, 3, 4, 5, 6, 7, 8),
                texts("i", "a", "a", "b", "b", "a", "a", "a", "b"),
                texts("g", "1", "1", "1", "1", "2", "2", "3", "3"));
        Result result = rank(table, "value=x item=i group=g replicates=200");
        assertThat(textsIn(result.summary(), "Rank")).containsExactly("1", "2", "", "");
        assertThat(text(result, "Notes", 2)).contains("needs two items");
        assertThat(text(result, "Notes", 3)).contains("Every item has a single row");
    }

    @Test
    void aMissingValueCostsOnlyItsOwnColumnARow() {
        Table table = table(numbers("a", NONE, 14, 19), numbers("b", 0, 4, 9));
        Result together = rank(table, "fraction=0.4 replicates=3000");
        double[] a = valuesOf(together.replicates(), "a", "Value");
        double[] b = valuesOf(together.replicates(), "b", "Value");
        assertThat(a)
                .isEqualTo(Arrays.stream(b)
                        .map(value -> value == 0 ? NONE : value + 10)
                        .toArray());
        assertThat(value(together, "a", "Undefined Replicates"))
                .isEqualTo((double) Arrays.stream(b).filter(value -> value == 0).count());
        assertThat(notes(together, "a")).contains("Left out 1 row of 3", "undefined in some replicates");
        assertThat(numbersIn(together.summary(), "Mean Rank")).containsExactly(1, 2);
        assertThat(valuesOf(
                        rank(table, "scheme=independent fraction=0.5 replicates=200")
                                .replicates(),
                        "a",
                        "Value"))
                .containsOnly(14, 19);
        assertThatThrownBy(() -> rank(table, "missing=fail")).hasMessageContaining("row 'Row0'");
    }

    @Test
    void aRowThatDecidesAnItemIsWarnedOf() {
        double[] wild = gaussian(1, 30);
        wild[7] = 40;
        Result result = rank(table(numbers("wild", wild), numbers("tame", gaussian(2, 30))), "replicates=200");
        assertThat(notes(result, "wild")).contains("One row makes most");
        assertThat(notes(result, "tame")).doesNotContain("One row makes most");
    }

    @Test
    void schoolsOfOneSexHaveNoT() {
        Result result = rank(EXAM, SCHOOLS + "statistic=t response=sex replicates=200");
        assertThat(notes(result, "2")).contains("at least 2 rows in each class");
        assertThat(notes(result, "1")).contains("set option 'better' to 'absolute'");
    }

    @Test
    void aCancelledRunStops() {
        AtomicInteger asked = new AtomicInteger();
        Host host = new Host() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public void execute(Runnable task) {}

            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 50;
            }
        };
        RankIntervals analysis = new RankIntervals();
        assertThatThrownBy(() -> analysis.run(EXAM, settings(analysis, SCHOOLS), host))
                .isInstanceOf(CancellationException.class);
    }
}
