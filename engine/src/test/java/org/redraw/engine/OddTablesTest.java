package org.redraw.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.settings;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.Page;

/** Every analysis on tables as they really arrive. */
class OddTablesTest {
    private static final int ROWS = 24;
    /** Every input column is named like a column of the results. */
    private static final List<String> COMMANDS = List.of(
            "bootstrap columns=Value interval=bca,studentized",
            "bootstrap columns=Value scheme=cluster clusters=Term",
            "bootstrap columns=Value scheme=stationary-block",
            "bootstrap columns=Value scheme=smoothed",
            "bootstrap columns=Value scheme=parametric",
            "bootstrap columns=Value scheme=subsampling",
            "bootstrap columns=Value scheme=poisson samples=Group",
            "jackknife columns=Value statistic=sd group=Group",
            "jackknife columns=Value scheme=delete-d",
            "permutation-test columns=Value samples=Group enumerate=never",
            "permutation-test columns=Value",
            "permutation-test columns=Value samples=Term statistic=f",
            "permutation-test columns=Value with=Estimate statistic=pearson",
            "bootstrap-test columns=Value samples=Group",
            "cross-validation response=Value predictors=Estimate,Group",
            "one-way value=Value block=Term statistic=mean,variance-components",
            "two-way value=Value row=Term column=Method",
            "regression-bootstrap response=Value predictors=Estimate,Group",
            "regression-bootstrap response=Value predictors=Estimate scheme=pairs",
            "regression-jackknife response=Value predictors=Estimate",
            "residual-permutation response=Value predictors=Estimate",
            "score truth=Group positive=g0 predictions=Value,Estimate metric=auc,average-precision",
            "score truth=Group positive=g0 predictions=Value metric=auc clusters=Term",
            "rank value=Value item=Term",
            "resample strata=Group",
            "summarize columns=Value estimate=0 interval=percentile");

    static List<String> commands() {
        return COMMANDS;
    }

    /** Multiples of 1/1024, which keep all their digits beside 1e9. */
    private static double ordinary(int row) {
        return Math.rint(1024 * gaussian(1, ROWS)[row]) / 1024 + row % 6;
    }

    private static Table tableOf(int rows, IntToDoubleFunction value, IntPredicate hasKeys) {
        BitSet missing = new BitSet();
        IntStream.range(0, rows).filter(hasKeys.negate()).forEach(missing::set);
        return table(
                numbers("Value", IntStream.range(0, rows).mapToDouble(value).toArray()),
                numbers("Estimate", gaussian(2, rows)),
                texts(
                        "Group",
                        IntStream.range(0, rows)
                                .mapToObj(row -> hasKeys.test(row) ? "g" + row / 12 : null)
                                .toArray(String[]::new)),
                new IntegerColumn(
                        "Term",
                        LongStream.range(0, rows)
                                .map(row -> Long.MAX_VALUE - row % 6)
                                .toArray(),
                        missing),
                numbers(
                        "Method",
                        IntStream.range(0, rows)
                                .map(row -> 1 + row / 6)
                                .asDoubleStream()
                                .toArray()));
    }

    private static Result analyse(String command, Table table) {
        String[] words = command.split(" ", 2);
        Analysis analysis = analysis(words[0]);
        Settings settings = settings(analysis, words[1]);
        boolean exhaustive = command.matches("(cross-validation|regression-jackknife|summarize).*");
        return analysis.run(
                table, exhaustive ? settings : settings.with(RunOptions.REPLICATES, 99), Host.withThreads(1));
    }

    @Test
    void everyAnalysisIsTried() {
        assertThat(COMMANDS.stream().map(command -> command.split(" ", 2)[0]))
                .containsAll(Analyses.all().stream().map(Analysis::command).toList());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void anEmptyTableIsRefused(String command) {
        assertThatThrownBy(() -> analyse(command, tableOf(0, row -> 0, row -> true)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no rows");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void anOddTableGivesNumbersOrSaysWhyNot(String command) {
        List<Table> tables = List.of(
                tableOf(1, OddTablesTest::ordinary, row -> true),
                tableOf(2, OddTablesTest::ordinary, row -> true),
                tableOf(ROWS, row -> Double.NaN, row -> true),
                tableOf(ROWS, row -> 0.1, row -> true),
                tableOf(ROWS, row -> row % 5 == 0 ? Double.NaN : ordinary(row), row -> true),
                tableOf(ROWS, row -> row == 3 ? Double.NEGATIVE_INFINITY : ordinary(row), row -> true),
                tableOf(ROWS, OddTablesTest::ordinary, row -> row % 7 != 0),
                tableOf(ROWS, OddTablesTest::ordinary, row -> false));
        for (Table table : tables) {
            try {
                assertExplained(analyse(command, table), "table " + tables.indexOf(table));
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).endsWith(".").doesNotContain("null");
            }
        }
    }

    private static void assertExplained(Result result, String table) {
        assertThat(result.summary().rowCount()).as(table).isPositive();
        for (int row = 0; row < result.summary().rowCount(); row++) {
            boolean undefined =
                    Double.isNaN(number(result, "Lower", row)) && Double.isNaN(number(result, "P-Value", row));
            if (undefined && !result.tables().containsKey(Output.RESAMPLES)) {
                assertThat(text(result, "Notes", row)).as(table).isNotEmpty();
            }
        }
        assertThat(Page.data(result.view())).contains(result.view().title());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void valuesNearABillionKeepTheirErrorsAndPValues(String command) {
        Table plain = analyse(command, tableOf(ROWS, OddTablesTest::ordinary, row -> true))
                .summary();
        Table moved = analyse(command, tableOf(ROWS, row -> 1e9 + ordinary(row), row -> true))
                .summary();
        for (String column : List.of("Std. Error", "P-Value")) {
            for (int row = 0; row < plain.rowCount(); row++) {
                if (!plain.column("Term").text(row).equals("(Intercept)")) {
                    assertThat(moved.column(column).number(row))
                            .as(column)
                            .isCloseTo(plain.column(column).number(row), within(1e-5));
                }
            }
        }
    }

    /** A power of 2 changes no digit, so a result has to scale with it or be missing, where squares leave the range. */
    @ParameterizedTest
    @MethodSource("commands")
    void extremeUnitsGiveTheSameResultOrNone(String listed) {
        // A ranked mean's standard error changes its method in such units; a median's is always resampled.
        String command = listed.startsWith("rank") ? listed + " statistic=median" : listed;
        Table plain = analyse(command, tableOf(ROWS, OddTablesTest::ordinary, row -> true))
                .summary();
        SoftAssertions softly = new SoftAssertions();
        for (int exponent : new int[] {-1000, -600, -530, -300, 300, 508, 600, 1018}) {
            Result scaled = analyse(command, tableOf(ROWS, row -> Math.scalb(ordinary(row), exponent), row -> true));
            assertExplained(scaled, "2^" + exponent);
            for (int row = 0; row < scaled.summary().rowCount(); row++) {
                for (String column : List.of("Std. Error", "P-Value")) {
                    double actual = number(scaled, column, row);
                    double expected = plain.column(column).number(row);
                    boolean same = IntStream.rangeClosed(0, 2)
                            .anyMatch(power ->
                                    Math.abs(Math.scalb(actual, -power * exponent) - expected) <= 1e-6 * expected);
                    softly.assertThat(same || Double.isNaN(actual))
                            .as(
                                    "%s: %s in row %d at 2^%d is %s, from %s",
                                    command, column, row, exponent, actual, expected)
                            .isTrue();
                }
            }
        }
        softly.assertAll();
    }
}
