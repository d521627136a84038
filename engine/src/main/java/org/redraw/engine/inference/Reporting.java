package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.columns.Roles;
import org.redraw.engine.interval.Intervals;
import org.redraw.engine.interval.Limits;
import org.redraw.engine.interval.Tails;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.pvalue.TestFamily;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Figures;
import org.redraw.engine.result.Run;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.view.Figure;

/**
 * Where the summary of some outcomes goes, and what is known of their origin.
 *
 * @param seed empty if the replicates are not random, or it is unknown
 */
public record Reporting(Run run, Settings settings, String method, OptionalLong seed, OptionalInt rows) {
    static final ColumnSpec APPARENT = Fields.number("Apparent Value");

    /** The same for every kind of inference, since a loop's end is configured before it knows its start. */
    public static final Map<Output, TableSpec> OUTPUTS = Map.of(
            Output.SUMMARY, merged(Output.SUMMARY, Fields.DEGREES_OF_FREEDOM, APPARENT),
            Output.REPLICATES, merged(Output.REPLICATES, Fields.SEED));

    private static TableSpec merged(Output output, ColumnSpec... more) {
        Stream<ColumnSpec> shared = Stream.of(BootstrapReport.OUTPUTS, TestFamily.outputs())
                .flatMap(outputs -> Objects.requireNonNull(outputs.get(output)).columns().stream())
                .filter(column -> !column.equals(BootstrapReport.BANDWIDTH));
        return new TableSpec(
                Stream.concat(shared, Arrays.stream(more)).distinct().toList());
    }

    /** Refuses the options of bootstrap intervals where they would have no effect. */
    public static void checkIntervals(Settings settings, boolean bootstrap) {
        settings.refuseUnless(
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
    public void report(Inference inference, List<Outcome> outcomes) {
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

    /** Runs each outcome's report, so that an undefined one sinks no other. */
    void each(List<Outcome> outcomes, Consumer<Outcome> report) {
        for (Outcome outcome : outcomes) {
            run.runner().checkCancelled();
            try {
                report.accept(outcome);
            } catch (UndefinedException undefined) {
                run.summarizeUndefined(
                        outcome.heading(), method, outcome.notes(), undefined.reason(), outcome.estimate());
            }
        }
    }

    /** Writes a summary row with Student's interval, and the replicates with their histogram. */
    TableBuilder.Row student(Outcome outcome, double[] values, Student spread) {
        Tails tails = Tails.of(settings);
        Limits limits = Intervals.student(spread.centre(), spread.error(), spread.degreesOfFreedom(), tails);
        if (spread.error() == 0) {
            outcome.notes().warnOfEqualReplicates();
        }
        Distribution distribution = new Distribution(values);
        TableBuilder.Row row = limits.writeTo(run.summarize(outcome.heading(), method, outcome.notes()))
                .number(Fields.ESTIMATE, spread.centre())
                .number(Fields.STD_ERROR, spread.error())
                .text(Fields.INTERVAL, spread.name())
                .number(Fields.LEVEL, tails.level())
                .number(Fields.DEGREES_OF_FREEDOM, spread.degreesOfFreedom())
                .integer(Fields.REPLICATES, values.length)
                .integer(Fields.UNDEFINED, distribution.undefined());
        if (run.reserveReplicates(values.length)) {
            for (int replicate = 0; replicate < values.length; replicate++) {
                run.addReplicate(outcome.heading(), replicate, values[replicate]);
            }
        }
        if (run.wantsFigure()) {
            run.show(Figures.histogram(
                    outcome.heading(),
                    List.of(row.index()),
                    outcome.heading().term() + " in each replicate",
                    distribution,
                    List.of(new Figure.Marker("Estimate", spread.centre())),
                    List.of(limits.span(spread.name())),
                    List.of()));
        }
        return row;
    }

    /** An estimate with its standard error, and the name of its interval. */
    record Student(String name, double centre, double error, double degreesOfFreedom) {}
}
