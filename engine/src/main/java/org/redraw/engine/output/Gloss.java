package org.redraw.engine.output;

import java.util.List;
import java.util.stream.Stream;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/**
 * Columns that explain a summary row. A report may fill them like any other; the full summary leaves them out, and the
 * compact one and the view are made with their help.
 */
public final class Gloss {
    /** The two parts of a quantity in words. */
    public static final ColumnSpec QUANTITY = Fields.text("Quantity");

    public static final ColumnSpec PHRASE = Fields.text("Phrase");

    /** Stands in for Estimate in the rows that have the next column set, even if it is missing. */
    private static final ColumnSpec BOUNDED = Fields.number("Bounded Estimate");

    private static final ColumnSpec REPLACED = Fields.integer("Estimate Replaced");

    /** The name of the test statistic. */
    public static final ColumnSpec TEST = Fields.text("Test");

    /** The quantity's value under the null hypothesis, or else the one that means no difference. */
    public static final ColumnSpec NULL_VALUE = Fields.number("Null Value");

    /** A null hypothesis that names no value, as a clause: "the columns are independent". */
    public static final ColumnSpec HYPOTHESIS = Fields.text("Hypothesis");

    /** Set where the row describes the resamples and estimates nothing, so that no interval is missed. */
    public static final ColumnSpec DESCRIPTIVE = Fields.integer("Descriptive");

    /** Set where max-T ran on several batches of tests, which share the error rate. */
    public static final ColumnSpec BATCHED = Fields.number("Batched");

    /** Set where another row answers the question, as an odds ratio does for its coefficient. The headline passes it over. */
    public static final ColumnSpec SECONDARY = Fields.integer("Secondary");

    private static final List<ColumnSpec> ALL =
            List.of(QUANTITY, PHRASE, BOUNDED, REPLACED, TEST, NULL_VALUE, HYPOTHESIS, DESCRIPTIVE, BATCHED, SECONDARY);

    private Gloss() {}

    public static TableSpec appendedTo(TableSpec full) {
        return new TableSpec(
                Stream.concat(full.columns().stream(), ALL.stream()).distinct().toList());
    }

    /** Gives the estimate of what the row's interval bounds, where Estimate holds something else; NaN for none. */
    public static TableBuilder.Row estimate(TableBuilder.Row row, double value) {
        return row.number(BOUNDED, value).integer(REPLACED, 1);
    }

    public static double estimate(Table glossed, int row) {
        boolean replaced = !glossed.column(REPLACED.name()).isMissing(row);
        return glossed.column((replaced ? BOUNDED : Fields.ESTIMATE).name()).number(row);
    }
}
