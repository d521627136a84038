package org.redraw.engine.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import org.redraw.engine.Output;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.view.Figure;

/**
 * Writes one result: its summary rows, its replicates and its figure. It fills each shared column that the analysis'
 * summary has, so an analysis only lists the columns that it wants.
 */
public final class ResultWriter {
    private final Run run;
    private final List<Integer> rows = new ArrayList<>();
    private final Set<Figure.Span> spans = new LinkedHashSet<>();
    private Heading heading;
    private String method;
    private double estimate = Double.NaN;
    private Optional<Simultaneous> family = Optional.empty();
    private Consumer<TableBuilder.Row> shared = row -> {};

    /**
     * What the replicates say, whatever the interval.
     *
     * @param random whether the result depends on the seed
     */
    public record Spread(double bias, double standardError, long replicates, int undefined, boolean random) {
        public static Spread of(Replicates all) {
            return new Spread(
                    all.bias(),
                    all.standardError(),
                    all.draws().count(),
                    all.distribution().undefined(),
                    !all.draws().complete());
        }
    }

    public ResultWriter(Run run, Heading heading, String method) {
        this.run = run;
        this.heading = heading;
        this.method = method;
    }

    public Run run() {
        return run;
    }

    public Heading heading() {
        return heading;
    }

    public Tails tails() {
        return family.map(Simultaneous::each).orElseGet(() -> Tails.of(run.settings()));
    }

    Optional<Simultaneous> family() {
        return family;
    }

    /** Makes its intervals simultaneous with those of the other comparisons, if there is such a family. */
    public ResultWriter among(Optional<Simultaneous> comparisons) {
        family = comparisons;
        return this;
    }

    /** For the rows to come, once it is known what ran. */
    public ResultWriter named(Heading known, String ran) {
        heading = known;
        method = ran;
        return this;
    }

    public ResultWriter method(String ran) {
        return named(heading, ran);
    }

    /** It stands in a row even if the rest of the result is undefined. */
    public ResultWriter estimate(double value) {
        estimate = value;
        return this;
    }

    /** Cells for every row to come. */
    public ResultWriter with(Consumer<TableBuilder.Row> cells) {
        shared = shared.andThen(cells);
        return this;
    }

    public ResultWriter rows(long count) {
        return with(row -> row.integer(Fields.ROWS, count));
    }

    public ResultWriter with(Spread spread) {
        return with(cells(spread));
    }

    public Consumer<TableBuilder.Row> cells(Spread spread) {
        return row -> {
            row.number(Fields.BIAS, spread.bias())
                    .number(Fields.STD_ERROR, spread.standardError())
                    .integer(Fields.REPLICATES, spread.replicates());
            optional(row, Fields.CORRECTED, estimate - spread.bias());
            optional(row, Fields.UNDEFINED, spread.undefined());
            if (spread.random()) {
                row.integer(Fields.SEED, run.seed());
            }
        };
    }

    /** Adds a row for each piece, or one without ends. The notes have to be complete. */
    public List<TableBuilder.Row> add(Interval interval, Notes notes) {
        List<Limits> pieces = interval.pieces();
        family.filter(any -> !pieces.isEmpty()).ifPresent(own -> own.remark(notes));
        if (pieces.size() > 1) {
            notes.remark("The confidence set has " + pieces.size() + " pieces, a row each.");
        }
        List<TableBuilder.Row> added = new ArrayList<>();
        for (int piece = 0; piece < Math.max(1, pieces.size()); piece++) {
            TableBuilder.Row row = run.summarize(heading, method, notes)
                    .number(Fields.ESTIMATE, estimate)
                    .text(Fields.INTERVAL, interval.name());
            optional(row, Fields.PIVOT_ERROR, interval.error());
            optional(row, Fields.DEGREES_OF_FREEDOM, interval.degreesOfFreedom());
            optional(row, Fields.ACCELERATION, interval.acceleration());
            if (!pieces.isEmpty() && !Double.isNaN(pieces.get(piece).lower().value())) {
                write(pieces.get(piece), piece, row);
                spans.add(pieces.get(piece).span(interval.name()));
            }
            shared.accept(row);
            family.ifPresent(own -> own.label(row, interval));
            rows.add(row.index());
            added.add(row);
        }
        return added;
    }

    /** In a family, with the p-values that follow from the same interval at other tails. */
    public List<TableBuilder.Row> add(Interval interval, Notes notes, Function<Tails, Interval> at) {
        List<TableBuilder.Row> added = add(interval, notes);
        family.ifPresent(own -> own.test(added, interval, 0, at));
        return added;
    }

    private void write(Limits limits, int piece, TableBuilder.Row row) {
        row.number(Fields.LOWER, limits.lower().value())
                .number(Fields.UPPER, limits.upper().value())
                .number(Fields.LEVEL, tails().level());
        optional(row, Fields.LOWER_ERROR, limits.lower().monteCarloError());
        optional(row, Fields.UPPER_ERROR, limits.upper().monteCarloError());
        optional(row, Fields.PIECE, piece + 1);
    }

    /** Adds one of the replicates' intervals, once a check has seen it and added to its own copy of the notes. */
    public List<TableBuilder.Row> add(
            IntervalMethods methods, IntervalType type, Notes common, BiConsumer<Interval, Notes> check) {
        Replicates replicates = methods.replicates();
        Notes notes = common.copy();
        Interval interval = methods.of(type, notes);
        check.accept(interval, notes);
        if (!replicates.draws().complete()) {
            interval.pieces()
                    .forEach(limits ->
                            limits.warnOfExtremeEnds(replicates.distribution().size(), notes));
        }
        List<TableBuilder.Row> added = add(interval, notes);
        added.forEach(cells(Spread.of(replicates)));
        family.ifPresent(own -> own.test(
                added,
                interval,
                interval.restsOnReplicates() && type != IntervalType.NORMAL
                        ? 1 / (replicates.draws().count() + 1.0)
                        : 0,
                other -> methods.again(interval, type, other)));
        if (type == IntervalType.DOUBLE) {
            added.forEach(row -> optional(row, Fields.PLAIN_COVERAGE, methods.plainCoverage()));
        }
        double wantedError = run.settings().get(BootstrapOptions.PRECISION) * replicates.standardError();
        for (int piece = 0; piece < interval.pieces().size(); piece++) {
            double needed = interval.pieces()
                    .get(piece)
                    .replicatesNeeded(replicates.draws().count(), wantedError);
            if (needed < Integer.MAX_VALUE && (type != IntervalType.AUTOMATIC || interval.restsOnReplicates())) {
                optional(added.get(piece), Fields.REPLICATES_NEEDED, needed);
            }
        }
        return added;
    }

    /** Adds the row of a result that does not exist. */
    public List<TableBuilder.Row> undefined(String reason, Notes common) {
        Notes notes = common.copy();
        notes.warn(Concern.UNDEFINED, reason);
        return add(Interval.NONE, notes);
    }

    /** Runs the analysis of this result. If it turns out undefined, it gets its reason and sinks no other. */
    public void attempt(Notes notes, Runnable analysis) {
        try {
            analysis.run();
        } catch (UndefinedException undefined) {
            shared = row -> {};
            undefined(undefined.reason(), notes);
        }
    }

    private void optional(TableBuilder.Row row, ColumnSpec column, double value) {
        if (!run.table(Output.SUMMARY).has(column)) {
            return;
        }
        if (column.type() == ColumnType.INTEGER) {
            row.integer(column, (long) value);
        } else {
            row.number(column, value);
        }
    }

    /** Fills the Replicates table, if that has room. */
    public void list(int count, IntToDoubleFunction value, ObjIntConsumer<TableBuilder.Row> more) {
        if (run.reserveReplicates(count)) {
            for (int replicate = 0; replicate < count; replicate++) {
                more.accept(run.addReplicate(heading, replicate, value.applyAsDouble(replicate)), replicate);
            }
        }
    }

    public void list(double[] values, ObjIntConsumer<TableBuilder.Row> more) {
        list(values.length, replicate -> values[replicate], more);
    }

    /** Shows a figure of the summary rows so far, if the view has room. */
    public void show(Function<List<Integer>, Figure> figure) {
        if (run.wantsFigure()) {
            run.show(figure.apply(List.copyOf(rows)));
        }
    }

    /** With the estimate and the intervals so far. */
    public Figure histogram(String axis, Distribution replicates) {
        return Figures.histogram(
                heading,
                List.copyOf(rows),
                axis,
                replicates,
                List.of(new Figure.Marker("Estimate", estimate)),
                List.copyOf(spans),
                List.of());
    }
}
