package org.redraw.engine.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

class TwoWayBootstrapTest {
    private static final Analysis TWO_WAY = new TwoWayBootstrap();
    private static final String GRID = "value=y row=r column=c replicates=999 ";

    private static Result penicillin(String options) {
        return run(TWO_WAY, example("penicillin"), "value=diameter row=plate column=sample " + options);
    }

    private static Grid withAHole() {
        Grid grid = Grid.gaussian(1, 8, 6);
        grid.rows()[2][3] = Double.NaN;
        return grid;
    }

    /** R: the formulas of McCullagh's section 4.3 on anova(lm(diameter ~ plate + sample, Penicillin)). */
    @ParameterizedTest
    @CsvSource({"I, 0.0284475737311", "II, 0.55224944273", "hybrid, 0.55224944273", "shrunk, 0.65379092861"})
    void penicillinMeetsTheReferenceInClosedFormAndByResampling(String scheme, double variance) {
        Result result = penicillin("replicates=39999 replicates-table=false scheme=" + scheme);
        assertThat(Comparisons.variance(result, scheme)).isCloseTo(variance, withinPercentage(1e-8));
        assertThat(Comparisons.variance(result, "unbiased")).isCloseTo(0.65379092861, withinPercentage(1e-8));
        assertThat(Math.pow(number(result, "Std. Error"), 2)).isCloseTo(variance, withinPercentage(2.5));
        assertThat(number(result, "Estimate")).isCloseTo(22.9722222222, within(1e-9));
        assertThat(text(result, "Notes").contains("far too small")).isEqualTo(scheme.equals("I"));
    }

    /** R: that table's mean squares. */
    @Test
    void theVarianceComponentsAreThoseOfTheAnalysisOfVariance() {
        double residual = 0.302415458937;
        double plates = (4.603864734300 - residual) / 6;
        double samples = (89.844444444444 - residual) / 24;
        double total = plates + samples + residual;
        assertThat(numbersIn(
                        penicillin("statistic=variance-components replicates=199")
                                .summary(),
                        "Estimate"))
                .containsExactly(values(plates, samples, residual, plates / total, samples / total), within(1e-10));
    }

    @Test
    void theSideThatIsTooShortIsNamed() {
        Result result = penicillin("statistic=mean,variance-components replicates=999");
        assertThat(textsIn(result.summary(), "Warnings")).containsExactly("", "", "small-sample", "", "", "");
        assertThat(text(result, "Notes", 2)).contains("fewer than 20 equal columns");
    }

    @Test
    void theDefaultIsShrunkExceptForStatisticsOfShape() {
        Result result = penicillin("statistic=mean,median replicates=999");
        assertThat(text(result, "Method", 0)).endsWith("scheme shrunk");
        assertThat(text(result, "Interval", 0)).isEqualTo("studentized");
        assertThat(text(result, "Method", 1)).endsWith("scheme II");
        assertThat(text(result, "Notes", 1)).contains("changes the shape");
    }

    @Test
    void aStatisticOfShapeUnderTheShrunkSchemeIsRecentredAndFlagged() {
        Result result = penicillin("statistic=median scheme=shrunk replicates=999");
        assertThat(text(result, "Interval")).isEqualTo("basic");
        assertThat(number(result, "Bias")).isNaN();
        assertThat(result.warnings()).anyMatch(line -> line.contains("changes the shape"));
    }

    @Test
    void aNegativeUnbiasedVarianceIsFlaggedAndTheConventionalOneIsUsed() {
        Result result = run(TWO_WAY, new Grid(values(1, -1), values(-1, 1)).longTable(), GRID + "replicates=9999");
        assertThat(Comparisons.variance(result, "unbiased")).isEqualTo(-1);
        assertThat(Comparisons.cell(result, "unbiased", "Verdict")).isEqualTo("negative");
        assertThat(Comparisons.variance(result, "conventional")).isEqualTo(1);
        assertThat(number(result, "Studentizing Std. Error")).isEqualTo(1);
        assertThat(number(result, "Std. Error")).isCloseTo(1, within(0.03));
        assertThat(text(result, "Notes")).contains("is negative; the conventional estimate is used");
    }

    @Test
    void anEmptyCellMakesSchemeTwoTheDefaultAndTheResultSaysSo() {
        Result result = run(TWO_WAY, withAHole().longTable(), GRID);
        assertThat(text(result, "Method")).endsWith("scheme II");
        assertThat(text(result, "Notes")).contains("8 rows by 6 columns, with 1 empty cell.", "Scheme II is used");
        assertThat(Comparisons.cell(result, "shrunk", "Verdict")).isEqualTo("not available");
    }

    @Test
    void soDoesARepeatedCell() {
        Table table = table(numbers("y", 1, 2, 4, 8, 16), numbers("r", 1, 1, 2, 2, 2), numbers("c", 1, 2, 1, 2, 2));
        assertThat(text(run(TWO_WAY, table, GRID), "Notes")).contains("with 1 repeated cell.", "Scheme II is used");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hybrid", "mixture", "shrunk"})
    void aSchemeThatNeedsEveryCellIsRefusedByNameButSinksNoOtherGroup(String scheme) {
        Table table = withAHole().longTable();
        String refusal = "Scheme '" + scheme + "' needs one value in every cell, but the array has 1 empty cell";
        assertThatThrownBy(() -> run(TWO_WAY, table, GRID + "scheme=" + scheme))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(refusal);
        Result grouped = run(TWO_WAY, table, GRID + "group=t scheme=" + scheme);
        assertThat(number(grouped, "Std. Error", 0)).isPositive();
        assertThat(text(grouped, "Notes", 1)).contains(refusal);
    }

    @Test
    void aWideTableGivesWhatItsLongFormGives() {
        for (Grid grid : List.of(Grid.gaussian(1, 8, 6), withAHole())) {
            Result wide = run(TWO_WAY, grid.wideTable(), "replicates=999 statistic=mean,icc");
            Result tall = run(TWO_WAY, grid.longTable(), GRID + "statistic=mean,icc");
            assertThat(numbersIn(wide.replicates(), "Value")).containsExactly(numbersIn(tall.replicates(), "Value"));
            assertThat(text(wide, "Term")).isEqualTo("c0, c1, c2, c3, c4, c5");
        }
        assertThat(text(run(TWO_WAY, withAHole().wideTable(), ""), "Notes")).contains("Left out 1 missing value of 48");
    }

    @Test
    void theOrderOfTheTablesRowsDoesNotMatter() {
        Table table = withAHole().longTable();
        Table reversed = new Table(table.columns().stream()
                .map(column -> numbers(
                        column.name(),
                        IntStream.range(0, 47)
                                .mapToDouble(row -> column.number(46 - row))
                                .toArray()))
                .toList());
        assertThat(number(run(TWO_WAY, reversed, GRID), "Lower")).isEqualTo(number(run(TWO_WAY, table, GRID), "Lower"));
    }

    /** As a full table, these 100,000 rows by 100,000 columns would take 80 GB. */
    @Test
    void memoryFollowsTheValuesOfASparseArray() {
        int side = 100_000;
        Table table = table(
                numbers("y", gaussian(1, 2 * side)),
                numbers(
                        "r",
                        IntStream.range(0, 2 * side)
                                .mapToDouble(at -> at % side)
                                .toArray()),
                numbers(
                        "c",
                        IntStream.range(0, 2 * side)
                                .mapToDouble(at -> (at + at / side) % side)
                                .toArray()));
        Result result = run(TWO_WAY, table, GRID + "replicates=19");
        assertThat(text(result, "Notes")).contains("9999800000 empty cells");
        assertThat(Comparisons.variance(result, "unbiased")).isCloseTo(1.0 / (2 * side), withinPercentage(3));
        assertThat(Comparisons.variance(result, "II")).isCloseTo(3.0 / (2 * side), withinPercentage(3));
    }

    /** With treatments on whole columns that differ far more than the noise, it is the t test of the columns' means. */
    @Test
    void aContrastBetweenColumnsHasTheErrorOfTheColumnsMeans() {
        Grid grid = new Grid(values(1, 12, 7, 30), values(3, 14, 9, 32), values(8, 19, 14, 37));
        Result result = run(TWO_WAY, grid.longTable(), GRID + "treatment=t statistic=contrast");
        assertThat(number(result, "Estimate")).isCloseTo(-17, within(1e-12));
        double squares = 2 * 3 * 3 + 2 * 9 * 9;
        assertThat(number(result, "Studentizing Std. Error")).isCloseTo(Math.sqrt(squares / 3), within(1e-9));
    }

    /** The subjects' own differences have an error of 0.189, to which the items add. */
    @Test
    void anEffectThatVariesBySubjectCountsInTheError() {
        String options = "value=y row=r column=c treatment=t statistic=contrast replicates=1999 ";
        Result result = run(TWO_WAY, caseFile("subjects-items"), options);
        assertThat(number(result, "Std. Error")).isBetween(0.21, 0.24);
        assertThat(number(result, "Studentizing Std. Error")).isBetween(0.21, 0.24);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void oneEmptyCellIsNoReasonToWarn() {
        Result result = run(TWO_WAY, withAHole().longTable(), GRID);
        assertThat(text(result, "Notes")).contains("too large");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aContrastInASparseArrayIsTestedAroundItsEstimate() {
        Grid grid = withAHole();
        Arrays.stream(grid.rows()).forEach(row -> Arrays.setAll(row, column -> row[column] + 10 * (column % 2)));
        Result result = run(TWO_WAY, grid.longTable(), GRID + "treatment=t statistic=contrast");
        assertThat(number(result, "P-Value")).isLessThan(0.003);
        assertThat(values(-12, number(result, "Lower"), -10, number(result, "Upper"), -8))
                .isSorted();
        assertThat(number(result, "Undefined Replicates")).isPositive();
        Result withoutEffect = run(TWO_WAY, withAHole().longTable(), GRID + "treatment=t statistic=contrast");
        for (String scheme : List.of("II", "conventional")) {
            assertThat(Comparisons.variance(result, scheme))
                    .isCloseTo(Comparisons.variance(withoutEffect, scheme), within(1e-12));
        }
    }

    @Test
    void theTestOfASparseContrastAgreesWithItsStudentizedInterval() {
        Table table = withAHole().longTable();
        String options = GRID + "treatment=t statistic=contrast ";
        double p = number(run(TWO_WAY, table, options + "interval=normal"), "P-Value");
        for (double level : values(1 - p - 0.01, 1 - p + 0.01)) {
            Result result = run(TWO_WAY, table, options + "level=" + level);
            assertThat(number(result, "Lower") * number(result, "Upper") > 0).isEqualTo(level < 1 - p);
            assertThat(text(result, "Notes")).contains("is studentized");
        }
    }

    @Test
    void nestedKeysAreFlagged() {
        Table table = table(
                numbers("y", gaussian(1, 12)),
                numbers("r", IntStream.range(0, 12).mapToDouble(at -> at % 6).toArray()),
                numbers("c", IntStream.range(0, 12).asDoubleStream().toArray()));
        Result result = run(TWO_WAY, table, GRID + "statistic=mean,icc");
        assertThat(text(result, "Notes", 0)).contains("nested", "One-Way Array Bootstrap");
        assertThat(text(result, "Interval", 0)).isEqualTo("percentile");
        assertThat(text(result, "Notes", 1)).contains("a column with values in two rows");
    }

    @Test
    void oneRowIsNoTwoWayArray() {
        assertThat(text(run(TWO_WAY, Grid.gaussian(1, 1, 5).longTable(), GRID), "Notes"))
                .contains("1 row by 5 columns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"I", "II", "hybrid", "mixture", "shrunk"})
    void constantDataHaveAnIntervalOfNoWidth(String scheme) {
        Result result = run(TWO_WAY, Grid.gaussian(1, 7, 3).map(value -> 0.1).longTable(), GRID + "scheme=" + scheme);
        assertThat(values(number(result, "Std. Error"), number(result, "Lower"), number(result, "Upper")))
                .containsExactly(0, 0.1, 0.1);
    }

    @Test
    void valuesTooLargeToSquareAreAnUndefinedResult() {
        Result result =
                run(TWO_WAY, Grid.gaussian(1, 4, 4).map(value -> 1e200 * value).longTable(), GRID);
        assertThat(text(result, "Notes")).contains("Change their unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            value=y row=r                 | needs both option 'row' and option 'column'
            value=y column=c              | needs both option 'row' and option 'column'
            columns=y                     | two or more columns in option 'columns'
            row=r column=c columns=y,t    | applies only to a wide table
            row=r column=r                | Give it one role
            """)
    void badLayoutsAreRefusedByName(String options, String message) {
        assertThatThrownBy(() -> run(TWO_WAY, withAHole().longTable(), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"II", "mixture", "shrunk"})
    void replicatesDoNotDependOnTheThreads(String scheme) {
        Table table = Grid.gaussian(2, 30, 20).longTable();
        String options = GRID + "treatment=t statistic=mean,trimmed-mean,icc scheme=" + scheme;
        for (String column : List.of("Value", "Std. Error")) {
            assertThat(numbersIn(run(TWO_WAY, table, options, 8).replicates(), column))
                    .containsExactly(numbersIn(run(TWO_WAY, table, options, 1).replicates(), column));
        }
    }
}
