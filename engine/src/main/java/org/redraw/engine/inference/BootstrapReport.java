package org.redraw.engine.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.redraw.engine.Output;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.interval.Limits;
import org.redraw.engine.interval.Tails;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Figures;
import org.redraw.engine.result.Heading;
import org.redraw.engine.result.Notes;
import org.redraw.engine.result.Run;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.view.Figure;

/** Writes one result's summary rows, replicates and figure. */
public final class BootstrapReport {
    public static final ColumnSpec RESAMPLE_SIZE = Fields.integer("Resample Size");
    public static final ColumnSpec BLOCK_LENGTH = Fields.integer("Block Length");
    public static final ColumnSpec BANDWIDTH = Fields.number("Bandwidth");

    public static final ColumnSpec ACCELERATION = Fields.number("Acceleration");
    private static final ColumnSpec ADJUSTED_VALUE = Fields.number("Adjusted Value");

    public static final Map<Output, TableSpec> OUTPUTS = Map.of(
            Output.SUMMARY,
            Fields.summary(List.of(
                    Fields.CORRECTED,
                    Fields.LOWER_ERROR,
                    Fields.UPPER_ERROR,
                    Fields.REPLICATES_NEEDED,
                    Fields.UNDEFINED,
                    ACCELERATION,
                    RESAMPLE_SIZE,
                    BLOCK_LENGTH,
                    BANDWIDTH)),
            Output.REPLICATES,
            Fields.replicates(List.of(ADJUSTED_VALUE, Fields.STD_ERROR)));

    private final Run run;
    private final Heading heading;
    private final String method;
    private final Settings settings;
    private final Tails tails;
    private final List<Integer> summaryRows = new ArrayList<>();
    private final List<Figure.Span> spans = new ArrayList<>();

    public BootstrapReport(Run run, Heading heading, String method, Settings settings) {
        this.method = method;
        this.run = run;
        this.heading = heading;
        this.settings = settings;
        this.tails = Tails.of(settings);
    }

    public TableBuilder.Row undefined(IntervalType type, Notes notes, UndefinedException reason, double estimate) {
        notes.warn(reason.reason());
        return addRow(type, notes).number(Fields.ESTIMATE, estimate);
    }

    /** Adds the summary row of one interval, once a check has seen its limits. */
    public TableBuilder.Row interval(
            IntervalType type, Replicated replicated, double acceleration, Notes notes, Consumer<Limits> check) {
        Replicated.Anchor estimate = replicated.anchor();
        double standardError = replicated.distribution().sd();
        int replicates = replicated.replication().values().length;
        TableBuilder.Row row;
        try {
            Limits limits = replicated.limits(type, tails, acceleration, notes);
            check.accept(limits);
            limits.warnOfExtremeEnds(replicated.distribution().size(), notes);
            double needed =
                    limits.replicatesNeeded(replicates, settings.get(BootstrapOptions.PRECISION) * standardError);
            row = limits.writeWithErrorsTo(addRow(type, notes));
            if (needed < Integer.MAX_VALUE) {
                row.integer(Fields.REPLICATES_NEEDED, (long) needed);
            }
            spans.add(limits.span(type.label()));
        } catch (UndefinedException undefined) {
            notes.warn(undefined.reason());
            row = addRow(type, notes);
        }
        return row.number(Fields.ESTIMATE, estimate.value())
                .number(Fields.BIAS, replicated.bias())
                .number(Fields.STD_ERROR, standardError)
                .number(Fields.CORRECTED, estimate.value() - replicated.bias())
                .number(ACCELERATION, acceleration)
                .integer(Fields.REPLICATES, replicates)
                .integer(Fields.UNDEFINED, replicated.distribution().undefined());
    }

    private TableBuilder.Row addRow(IntervalType type, Notes notes) {
        TableBuilder.Row row = run.summarize(heading, method, notes)
                .text(Fields.INTERVAL, type.label())
                .number(Fields.LEVEL, tails.level())
                .integer(Fields.SEED, run.seed());
        summaryRows.add(row.index());
        return row;
    }

    public void finish(Replicated replicated) {
        double[] values = replicated.replication().values();
        if (run.reserveReplicates(values.length)) {
            for (int replicate = 0; replicate < values.length; replicate++) {
                run.addReplicate(heading, replicate, values[replicate])
                        .number(ADJUSTED_VALUE, replicated.adjust(values[replicate]))
                        .number(Fields.STD_ERROR, replicated.replication().error(replicate));
            }
        }
        if (run.wantsFigure()) {
            String axis =
                    heading.statistic() + (replicated.isAdjusted() ? ", adjusted replicates" : " of the resamples");
            List<Figure.Marker> markers =
                    List.of(new Figure.Marker("Estimate", replicated.anchor().value()));
            run.show(Figures.histogram(
                    heading, summaryRows, axis, replicated.distribution(), markers, spans, List.of()));
        }
    }
}
