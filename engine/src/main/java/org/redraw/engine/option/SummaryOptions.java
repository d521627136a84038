package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.ReplicateKind;

/** The options that turn replicates of any statistic into a summary, at the end of a loop or from a table. */
public final class SummaryOptions {
    private static final Domain<Double> ANY_NUMBER = Domain.numbers(Options.ANY);

    public static final Option<List<String>> COLUMNS = Options.columns(
            "columns",
            "The columns that hold the statistics. Without it, all numeric columns that have no other role.");
    public static final Option<Optional<String>> STD_ERROR = Options.column(
            "std-error", "For the studentized interval, the column with each value's own standard error.");
    public static final Option<Boolean> ROW_IDS = Options.flag("row-ids", "Whether a row's ID is its key.", false);

    public static final Option<ReplicateKind> METHOD = Options.choice(
            "method", "How the replicates were drawn. A summary from Redraw says so itself.", ReplicateKind.BOOTSTRAP);
    public static final Option<Optional<String>> REPLICATE_COLUMN = Options.column(
            "replicate-column",
            "The column that numbers the replicates; 0 is the original data. Without it, one named Replicate, if there is one.");
    public static final Option<Optional<Double>> ESTIMATE =
            Options.optional("estimate", "For a single statistic, its value on the original data.", ANY_NUMBER);
    public static final Option<Optional<Double>> ACCELERATION = Options.optional(
            "acceleration", "For a single statistic, BCa's acceleration. Without one, BC replaces BCa.", ANY_NUMBER);

    private static final List<Option<?>> SHARED = List.of(
            COLUMNS,
            BootstrapOptions.INTERVAL,
            STD_ERROR,
            StatisticOptions.ALTERNATIVE,
            BootstrapOptions.PRECISION,
            RunOptions.GROUP,
            RunOptions.LEVEL,
            RunOptions.SUMMARY,
            RunOptions.REPLICATES_TABLE,
            RunOptions.REPLICATES_TABLE_LIMIT);

    /** Every option of Resampling Loop End. */
    public static final List<Option<?>> LOOP = beforeShared(ROW_IDS);

    /** Every option of Summarize Replicates. */
    public static final List<Option<?>> TABLE = beforeShared(METHOD, REPLICATE_COLUMN, ESTIMATE, ACCELERATION);

    private static final Applicability SHARED_RULES = RunOptions.APPLICABILITY.only(
            has(BootstrapOptions.INTERVAL, IntervalType.STUDENTIZED, IntervalType.AUTOMATIC), STD_ERROR);

    public static final Applicability LOOP_APPLICABILITY =
            SHARED_RULES.only(new When.IsOn(ROW_IDS).negate(), "without option " + ROW_IDS, RunOptions.GROUP);

    public static final Applicability TABLE_APPLICABILITY = Applicability.ALWAYS
            .only(
                    has(METHOD, ReplicateKind.BOOTSTRAP),
                    "to bootstrap replicates",
                    BootstrapOptions.INTERVAL,
                    BootstrapOptions.PRECISION,
                    STD_ERROR)
            .only(
                    has(METHOD, ReplicateKind.BOOTSTRAP).and(has(BootstrapOptions.INTERVAL, IntervalType.BCA)),
                    "to the interval 'bca'",
                    ACCELERATION)
            .and(SHARED_RULES);

    private SummaryOptions() {}

    private static List<Option<?>> beforeShared(Option<?>... own) {
        return Stream.concat(Arrays.stream(own), SHARED.stream()).toList();
    }
}
