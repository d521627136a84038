package org.redraw.engine.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;

/**
 * Where the summary of some outcomes goes, and what is known of their origin.
 *
 * @param seed empty if the replicates are not random, or it is unknown
 */
public record Reporting(Run run, Settings settings, String method, OptionalLong seed, OptionalInt rows) {
    static final ColumnSpec APPARENT = Fields.number("Apparent Value");

    /** The same for every kind of inference, since a loop's end is configured before it knows its start. */
    public static final Map<Output, TableSpec> OUTPUTS = Map.of(
            Output.SUMMARY, merged(Output.SUMMARY, Fields.DEGREES_OF_FREEDOM, APPARENT, Fields.ADJUSTED_P),
            Output.REPLICATES, merged(Output.REPLICATES, Fields.SEED));

    /** The further columns come last even if they are shared, so that those of 0.1.0 keep their places. */
    private static TableSpec merged(Output output, ColumnSpec... more) {
        Stream<ColumnSpec> shared = Stream.of(BootstrapSummary.OUTPUTS, TestFamily.outputs())
                .flatMap(outputs -> Objects.requireNonNull(outputs.get(output)).columns().stream())
                .filter(column -> !column.equals(Fields.BANDWIDTH)
                        && !column.equals(Fields.PLAIN_COVERAGE)
                        && !List.of(more).contains(column));
        // Warnings stays last.
        return new TableSpec(Stream.concat(shared, Arrays.stream(more))
                .distinct()
                .sorted(Comparator.comparing(Fields.WARNINGS::equals))
                .toList());
    }

    /** Refuses the options of bootstrap intervals where they would have no effect. */
    public static void checkIntervals(Settings settings, boolean bootstrap) {
        // A new node starts on the automatic interval, which leaves the choice to the method.
        boolean open = settings.get(BootstrapOptions.INTERVAL).equals(List.of(IntervalType.AUTOMATIC));
        (open ? settings.with(BootstrapOptions.INTERVAL, BootstrapOptions.INTERVAL.defaultValue()) : settings)
                .refuseUnless(
                        bootstrap,
                        "to bootstrap replicates",
                        BootstrapOptions.INTERVAL,
                        BootstrapOptions.PRECISION,
                        SummaryOptions.STD_ERROR);
    }

    /** The columns that hold statistics, once those with another role are taken. */
    public static List<String> valueColumns(Roles roles, Settings settings) {
        boolean studentized = settings.get(BootstrapOptions.INTERVAL).contains(IntervalType.STUDENTIZED);

        roles.numeric(SummaryOptions.STD_ERROR);
        List<String> columns = roles.listedOrNumeric(SummaryOptions.COLUMNS);
        columns.forEach(name -> roles.requireNumeric(name, SummaryOptions.COLUMNS));
        if (studentized && (settings.get(SummaryOptions.STD_ERROR).isEmpty() || columns.size() > 1)) {
            throw new InputException("The studentized interval needs one column in option " + SummaryOptions.COLUMNS
                    + ", and its standard errors in option " + SummaryOptions.STD_ERROR + ".");
        }
        return columns;
    }

    /** Writes the summary rows, the replicates and the figure of each outcome. */
    public void report(Inference inference, List<GivenReplicates> outcomes) {
        TableBuilder summary = run.table(Output.SUMMARY);
        TableBuilder replicates = run.table(Output.REPLICATES);
        int firstRow = summary.size();
        int firstReplicate = replicates.size();
        inference.report(outcomes, this);
        for (int index = firstRow; index < summary.size(); index++) {
            TableBuilder.Row row = summary.row(index).clear(Fields.SEED);
            seed.ifPresent(known -> row.integer(Fields.SEED, known));
            rows.ifPresent(known -> row.integer(Fields.ROWS, known));
        }
        for (int index = firstReplicate; seed.isPresent() && index < replicates.size(); index++) {
            replicates.row(index).integer(Fields.SEED, seed.getAsLong());
        }
    }

    /** Runs each result's report, so that an undefined one sinks no other. */
    void each(List<GivenReplicates> results, BiConsumer<GivenReplicates, ResultWriter> report) {
        for (GivenReplicates given : results) {
            run.runner().checkCancelled();
            ResultWriter out = new ResultWriter(run, given.heading(), method).estimate(given.estimate());
            out.attempt(given.notes(), () -> report.accept(given, out));
        }
    }

    /** Writes a summary row with Student's interval, and the replicates with their histogram. */
    static void student(ResultWriter out, Interval interval, double bias, double[] values, Notes notes) {
        if (interval.error() == 0) {
            notes.warnOfEqualReplicates();
        }
        Distribution distribution = new Distribution(values);
        out.with(new ResultWriter.Spread(bias, interval.error(), values.length, distribution.undefined(), false))
                .add(interval, notes);
        out.list(values, (row, replicate) -> {});
        out.show(rows -> out.histogram(out.heading().term() + " in each replicate", distribution));
    }
}
