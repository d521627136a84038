package org.redraw.engine.option;

import static org.redraw.engine.option.When.isSet;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.TwoWayScheme;

/** The options of the two-way array bootstrap, beside {@link ArrayOptions}. */
public final class TwoWayOptions {
    public static final Option<Optional<String>> ROW = Options.column(
            "row", "The column that names each value's row of the array. A wide table can do without it.");
    public static final Option<Optional<String>> COLUMN = Options.column(
            "column",
            "In a long table, the column that names each value's column of the array. Without it, the table is wide.");
    public static final Option<List<String>> COLUMNS = Options.columns(
            "columns",
            "In a wide table, the array's columns. Without it, all numeric columns that have no other role.");
    public static final Option<TwoWayScheme> SCHEME = Options.choice(
            "scheme",
            "How a resample is drawn. Automatic is shrunk, but II with empty or repeated cells and for statistics"
                    + " other than means, contrasts and variance components.",
            TwoWayScheme.AUTOMATIC);

    public static final List<Option<?>> ALL = List.of(ROW, COLUMN, COLUMNS, SCHEME);

    public static final Applicability APPLICABILITY = ArrayOptions.APPLICABILITY
            .only(isSet(COLUMN).negate(), "to a wide table, which has no option " + COLUMN, COLUMNS)
            .idleUnless(isSet(COLUMN), ArrayOptions.VALUE);

    private TwoWayOptions() {}
}
