package org.redraw.engine.summarize;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.redraw.engine.Analyses;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.Result;
import org.redraw.engine.RowSource;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Replay;
import org.redraw.engine.run.ShardLabel;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/**
 * The Replicates tables of some shards, below each other in any order. Their merge runs the shards' own analysis on the
 * data, but reads the replicates in place of computing them, so its result is that of a single run.
 */
public final class Shards {
    /** The columns that a merge reads. */
    public static final List<String> COLUMNS = Stream.of(
                    Fields.REPLICATE, Fields.VALUE, Fields.STD_ERROR, ShardLabel.SERIES, ShardLabel.SHARD)
            .map(ColumnSpec::name)
            .toList();

    private final ShardLabels labels;
    private final Analysis analysis;
    private final Recording recording;

    /** Throws an {@link InputException} unless the shards are whole, agree, and hold each replicate from 1 on once. */
    public Shards(Table replicates) {
        if (!areIn(replicates.spec())) {
            throw new InputException(
                    "The data are needed only to merge shards, and these replicates are none. Run the analysis with option "
                            + RunOptions.FIRST_REPLICATE + ", or give the estimates in place of the data.");
        }
        this.labels = new ShardLabels(replicates.column(ShardLabel.SHARD.name()));
        this.analysis = Analyses.all().stream()
                .filter(each -> each.command().equals(labels.first().command()))
                .findFirst()
                .orElseThrow(() -> unknown("the analysis '" + labels.first().command() + "'"));
        this.recording = new Recording(replicates, labels);
        if (recording.isEmpty()) {
            throw new InputException("These shards of " + analysis.title()
                    + " cannot be merged: either nothing was drawn at random, or the result needs more"
                    + " than the Replicates table holds. Run it in one piece.");
        }
    }

    public static boolean areIn(TableSpec spec) {
        return spec.names().containsAll(COLUMNS);
    }

    /** Throws what the constructor throws. */
    static void check(Table replicates) {
        new Recording(replicates, new ShardLabels(replicates.column(ShardLabel.SHARD.name())));
    }

    /** Refuses the options of Summarize Replicates that a merge takes from the shards. */
    public static void refuseOtherOptions(Settings own) {
        for (Option<?> option : withoutAutomatic(own).changed()) {
            own.refuseUnless(
                    option == RunOptions.SUMMARY
                            || option == RunOptions.REPLICATES_TABLE
                            || option == RunOptions.REPLICATES_TABLE_LIMIT,
                    "without the data: a merge takes its options from the shards",
                    option);
        }
    }

    /** The automatic interval leaves the choice open, and the shards have made it. */
    private static Settings withoutAutomatic(Settings own) {
        return own.get(BootstrapOptions.INTERVAL).equals(List.of(IntervalType.AUTOMATIC))
                ? own.with(BootstrapOptions.INTERVAL, BootstrapOptions.INTERVAL.defaultValue())
                : own;
    }

    public Analysis analysis() {
        return analysis;
    }

    /** Those of the single run, given the options of Summarize Replicates. */
    public Settings settings(Settings own) {
        refuseOtherOptions(own);
        Settings settings = withoutAutomatic(own).with(RunOptions.REPLICATES, labels.replicates());
        for (Map.Entry<String, String> entry : labels.first().options().entrySet()) {
            Option<?> option = analysis.options().stream()
                    .filter(each -> each.key().equals(entry.getKey()))
                    .findFirst()
                    .orElseThrow(() -> unknown("the option '" + entry.getKey() + "'"));
            settings = settings.withText(option, entry.getValue());
        }
        return settings;
    }

    private static InputException unknown(String what) {
        return new InputException("The shards name " + what
                + ", which this version of Redraw lacks. Use the version that computed them.");
    }

    /** Takes the plan that {@link #analysis} makes of the data and the {@link #settings}. */
    public Result merge(Plan plan, RowSource data, Host host) {
        Replay known = recording.replay(print -> {
            if (!print.text().equals(labels.first().data())) {
                throw new InputException(
                        "The shards were drawn from other data: the columns " + Notes.some(plan.inputColumns())
                                + " differ in a value or in the order of the rows. Give the table that the shards read.");
            }
        });
        return ((CheckedPlan) plan).replay(data, host, known);
    }
}
