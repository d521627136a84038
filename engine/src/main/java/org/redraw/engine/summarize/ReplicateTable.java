package org.redraw.engine.summarize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.redraw.engine.InputException;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.report.BootstrapInference;
import org.redraw.engine.report.GivenReplicates;
import org.redraw.engine.report.Inference;
import org.redraw.engine.report.Reporting;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Run;
import org.redraw.engine.sample.Group;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Reads the series in a table of replicates, pairs each with its estimate, and has them reported. */
final class ReplicateTable {
    private final Table table;
    private final ReplicateLayout layout;
    private final Settings settings;

    /** The replicates' numbers, rising and without 0; empty if no column gives them. */
    private final long[] numbers;

    ReplicateTable(Table table, ReplicateLayout layout, Settings settings) {
        this.table = table;
        this.layout = layout;
        this.settings = settings;
        this.numbers = layout.replicate().isEmpty()
                ? new long[0]
                : IntStream.range(0, table.rowCount())
                        .mapToLong(this::number)
                        .filter(number -> number > 0)
                        .distinct()
                        .sorted()
                        .toArray();
    }

    private long number(int row) {
        Column column = table.column(layout.replicate().orElseThrow());
        double number = column.number(row);
        if (!(number >= 0 && number == Math.rint(number) && Double.isFinite(number))) {
            throw new InputException(
                    "Column '" + column.name() + "' numbers the replicates, but is '" + column.text(row) + "' in row '"
                            + table.rowId(row) + "'. It needs whole numbers from 0. Correct it, or check option "
                            + SummaryOptions.REPLICATE_COLUMN + ".");
        }
        return (long) number;
    }

    /** Refuses the options that give one number where there are several columns or keys. */
    static void refuseSingleValues(int statistics, Settings settings) {
        settings.refuseUnless(
                statistics == 1, "to a single statistic", SummaryOptions.ESTIMATE, SummaryOptions.ACCELERATION);
    }

    void summarize(Optional<Table> estimatesTable, Run run) {
        List<Group> groups = Group.split(table, layout.keys());
        refuseSingleValues(groups.size(), settings);
        Memory.require(
                2.0 * Double.BYTES * groups.size() * layout.values().size() * numbers.length,
                "Keeping " + numbers.length + " replicates of " + groups.size() + " keys",
                "Check options " + RunOptions.GROUP + " and " + SummaryOptions.REPLICATE_COLUMN);
        Estimates estimates = estimatesTable
                .map(given -> Estimates.in(given, layout, settings))
                .orElseGet(this::ownEstimates);
        OptionalLong seed = estimates.seed(table);
        List<GivenReplicates> outcomes = new ArrayList<>();
        for (Group group : groups) {
            int[] rows = rowsByReplicate(group);
            layout.values().forEach(column -> outcomes.add(outcome(group, rows, column, estimates, seed.isPresent())));
        }
        if (numbers.length > 0) {
            run.numberReplicates(replicate -> numbers[replicate]);
        }
        Inference inference = estimates.inference();
        estimates.requireSameAlternative();
        Reporting.checkIntervals(settings, inference instanceof BootstrapInference);
        new Reporting(run, settings, estimates.method(), seed, OptionalInt.empty()).report(inference, outcomes);
    }

    private Estimates ownEstimates() {
        int[] originals = layout.replicate().isEmpty()
                ? new int[0]
                : IntStream.range(0, table.rowCount())
                        .filter(row -> number(row) == 0)
                        .toArray();
        if (originals.length == 0 && settings.get(SummaryOptions.ESTIMATE).isEmpty()) {
            throw new InputException(
                    Shards.areIn(table.spec())
                            ? "To merge these shards, also give the data that they were drawn from."
                            : "The statistic on the original data is missing. Give a table of estimates, set option "
                                    + SummaryOptions.ESTIMATE + ", or add its rows as replicate 0.");
        }
        settings.refuseUnless(originals.length == 0, "where no row has replicate 0", SummaryOptions.ESTIMATE);
        return new Estimates(table, originals, layout, settings);
    }

    /** The row that holds each replicate, or -1. */
    private int[] rowsByReplicate(Group group) {
        if (layout.replicate().isEmpty()) {
            return group.rows();
        }
        int[] rows = new int[numbers.length];
        Arrays.fill(rows, -1);
        for (int row : group.rows()) {
            int place = Arrays.binarySearch(numbers, number(row));
            if (place >= 0 && rows[place] >= 0) {
                throw new InputException("Replicate " + numbers[place] + " occurs twice"
                        + (group.label().isEmpty() ? "" : " for '" + group.label() + "'") + ", in rows '"
                        + table.rowId(rows[place]) + "' and '" + table.rowId(row)
                        + "'. Remove the overlap, or name the columns that tell the rows apart in option "
                        + RunOptions.GROUP + ".");
            }
            if (place >= 0) {
                rows[place] = row;
            }
        }
        return rows;
    }

    private GivenReplicates outcome(Group group, int[] rows, String column, Estimates estimates, boolean seeded) {
        Notes notes = new Notes();
        long absent = Arrays.stream(rows).filter(row -> row < 0).count();
        if (absent > 0) {
            notes.remark("The key is absent from " + absent + " of " + rows.length
                    + " replicates. They count as undefined, not as 0.");
        }
        if (seeded && numbers.length > 0 && numbers[numbers.length - 1] != numbers.length) {
            notes.warn(
                    Concern.LOST_REPLICATES,
                    "The replicates are not those from 1 to " + numbers.length
                            + ", so the seed does not repeat this result. Check whether a shard is missing.");
        }
        List<String> key = layout.key(table, group.rows()[0]);
        Optional<String> errors = settings.get(SummaryOptions.STD_ERROR);
        Recorder.Series series = new Recorder.Series(
                read(column, rows), errors.map(name -> read(name, rows)).orElse(new double[0]));
        double acceleration = estimates.acceleration(key);
        return new GivenReplicates(
                layout.heading(table, group, column),
                estimates.value(key, column),
                estimates.error(key),
                series,
                Double.isFinite(acceleration) ? Optional.of(own -> acceleration) : Optional.empty(),
                notes);
    }

    private double[] read(String name, int[] rows) {
        Column column = table.column(name);
        return Arrays.stream(rows)
                .mapToDouble(row -> row < 0 ? Double.NaN : column.number(row))
                .toArray();
    }
}
