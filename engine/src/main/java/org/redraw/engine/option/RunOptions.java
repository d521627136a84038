package org.redraw.engine.option;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.MissingValues;
import org.redraw.engine.choice.SummaryForm;

/** The options that every analysis has. */
public final class RunOptions {
    public static final Option<List<String>> GROUP =
            Options.columns("group", "Analyse the rows of each combination of these columns' values apart.");

    public static final Option<Integer> REPLICATES =
            Options.integer("replicates", "How many resamples to draw at random.", 9999, 2, 20_000_000);

    public static final Option<Optional<Integer>> FIRST_REPLICATE = Options.optional(
            "first-replicate",
            "Makes the run a shard: it computes the replicates from this number on, and Summarize Replicates merges the shards. The first shard starts at 1.",
            Domain.integers(1, 2_000_000_000));
    public static final Option<Optional<Long>> SEED = Options.optional(
            "seed", "Makes the run repeatable. Without it a seed is drawn and reported.", Domain.longs());

    public static final Option<Double> LEVEL =
            Options.number("level", "The confidence level of intervals.", 0.95, Options.OPEN_UNIT);

    public static final Option<MissingValues> MISSING = Options.choice(
            "missing", "Leave out and count the rows with a missing value, or stop at one.", MissingValues.OMIT);

    public static final Option<Boolean> REPLICATES_TABLE =
            Options.flag("replicates-table", "Whether to fill the Replicates table.", true);

    public static final Option<Integer> REPLICATES_TABLE_LIMIT = Options.integer(
            "replicates-table-limit",
            "The Replicates table takes no further result whose resamples would bring it past this many rows.",
            1_000_000,
            1);

    public static final Option<SummaryForm> SUMMARY = Options.choice(
            "summary",
            "The summary's columns: every figure, or only the group's keys and the answer.",
            SummaryForm.FULL);

    public static final List<Option<?>> ALL = List.of(
            GROUP,
            REPLICATES,
            FIRST_REPLICATE,
            SEED,
            LEVEL,
            MISSING,
            SUMMARY,
            REPLICATES_TABLE,
            REPLICATES_TABLE_LIMIT);

    static final Applicability APPLICABILITY =
            Applicability.ALWAYS.idleUnless(new When.IsOn(REPLICATES_TABLE), REPLICATES_TABLE_LIMIT);

    private RunOptions() {}
}
