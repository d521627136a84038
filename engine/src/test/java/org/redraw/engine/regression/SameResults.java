package org.redraw.engine.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.Result;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Runs;

/** Compares two ways to state one regression. */
public final class SameResults {
    private SameResults() {}

    /** Runs a line such as {@code "regression-jackknife response=y"}. */
    public static Result run(Table table, String line) {
        String[] words = line.split(" ", 2);
        return Runs.run(Runs.analysis(words[0]), table, words[1]);
    }

    public static void assertSameResults(Result result, Result expected, String... terms) {
        for (String term : terms) {
            int row = textsIn(result.summary(), "Term").indexOf(term);
            int other = textsIn(expected.summary(), "Term").indexOf(term);
            String about = term + " by " + text(result, "Method", row);
            assertThat(text(result, "Interval", row))
                    .as(about)
                    .isNotEmpty()
                    .isEqualTo(text(expected, "Interval", other));
            for (String column :
                    List.of("Estimate", "Std. Error", "Lower", "Upper", "P-Value", "Classical Std. Error")) {
                assertThat(number(result, column, row))
                        .as("%s of %s", column, about)
                        .isCloseTo(number(expected, column, other), within(1e-7));
            }
        }
    }

    /** The table with further columns. */
    public static Table with(Table table, Column... more) {
        return new Table(
                Stream.concat(table.columns().stream(), Stream.of(more)).toList());
    }

    public static Column column(String name, int rows, IntToDoubleFunction value) {
        return new NumberColumn(
                name, IntStream.range(0, rows).mapToDouble(value).toArray());
    }
}
