package org.redraw.engine.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.redraw.engine.estimand.Target;
import org.redraw.engine.estimand.Targets;
import org.redraw.engine.interval.End;
import org.redraw.engine.interval.Intervals;
import org.redraw.engine.interval.Limits;
import org.redraw.engine.interval.Tails;
import org.redraw.engine.inversion.InvertedTest;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.replicates.StudentT;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Figures;
import org.redraw.engine.result.Gloss;
import org.redraw.engine.result.Heading;
import org.redraw.engine.result.Notes;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.view.Figure;

/** Writes the summary rows and the figure of one target. */
public final class TermReport {
    private static final ColumnSpec CLASSICAL = Fields.number("Classical Std. Error");
    private static final ColumnSpec SANDWICH = Fields.number("Sandwich Std. Error");

    static final List<ColumnSpec> COLUMNS = List.of(Fields.PIECE, CLASSICAL, SANDWICH, Fields.UNDEFINED);

    private static final String LEAST_SQUARES = "least squares";

    private final GroupFit fit;
    private final Target target;
    private final String method;
    private final Notes notes;
    private final Heading heading;
    private final double classical;
    private final double sandwich;
    private final List<Integer> rows = new ArrayList<>();
    private final List<Figure.Span> spans = new ArrayList<>();
    private Optional<Resampled> resampled = Optional.empty();
    private Optional<Function<List<Integer>, Figure>> figure = Optional.empty();

    /**
     * What the replicates say about a target, whatever the interval.
     *
     * @param random whether the result depends on the seed
     * @param more fills the analysis's own columns
     */
    public record Resampled(
            double bias,
            double standardError,
            int replicates,
            int undefined,
            boolean random,
            Consumer<TableBuilder.Row> more) {}

    TermReport(GroupFit fit, Target target, String method) {
        this.fit = fit;
        this.target = target;
        this.method = method;
        this.notes = fit.notes().copy();
        this.heading = fit.heading(target);
        this.classical = fit.checks().classicalError(target);
        this.sandwich = fit.checks().sandwichError(target);
        String legend = target.isCoefficient() ? "" : Targets.legend(target.name(), fit.model());
        if (!legend.isEmpty()) {
            notes.remark(legend);
        }
        if (target.fieller(fit.model())
                .filter(fieller -> !fieller.isBounded(tails()))
                .isPresent()) {
            notes.warn("The ratio's denominator may well be 0. Only Fieller's set allows for that; distrust the bounded"
                    + " intervals and the standard error.");
        }
    }

    public Target target() {
        return target;
    }

    public Heading heading() {
        return heading;
    }

    /** Those of every row of this target that is still to be written. */
    public Notes notes() {
        return notes;
    }

    public Tails tails() {
        return Tails.of(fit.settings());
    }

    /** The estimate minus the null value. */
    public double distance() {
        return target.estimate() - fit.settings().get(TargetOptions.NULL_VALUE);
    }

    /** Has to come before the resampled intervals. */
    public void describe(Resampled result) {
        resampled = Optional.of(result);
    }

    boolean hasStandardError() {
        return resampled.isPresent();
    }

    /** Adds a resampled confidence set, a row for each piece. Without a piece, the row has no ends. */
    public void add(String interval, List<Limits> pieces, double pValue, Notes rowNotes) {
        Resampled result = resampled.orElseThrow();
        write(method, interval, pieces, pValue, rowNotes, row -> {
            row.number(Fields.BIAS, result.bias())
                    .number(Fields.STD_ERROR, result.standardError())
                    .integer(Fields.REPLICATES, result.replicates())
                    .integer(Fields.UNDEFINED, result.undefined());
            if (result.random()) {
                row.integer(Fields.SEED, fit.run().seed());
            }
            result.more().accept(row);
        });
    }

    /** Adds the values that a test accepts, and its p-value. The unit is that of the test's distances. */
    public void addInverted(String interval, InvertedTest test, double unit, String remedy) {
        Limits limits = test.limits(target.estimate(), unit, tails());
        Notes rowNotes = notes.copy();
        if (!limits.isBounded(tails())) {
            rowNotes.warn(
                    "The test cannot reject distant values at this level, so the interval is unbounded. " + remedy);
        } else if (resampled.orElseThrow().random()) {
            End end = new End(0, Double.NaN, tails().each());
            new Limits(end, end).warnOfExtremeEnds(resampled.orElseThrow().replicates(), rowNotes);
        }
        add(
                interval,
                List.of(limits),
                test.pValue(distance() / unit, tails().alternative()).value(),
                rowNotes);
    }

    /** Adds the interval that a formula gives for the method's own distribution. */
    public void addApproximation(String interval, Limits limits, double pValue) {
        write(
                method,
                interval,
                List.of(limits),
                pValue,
                notes,
                row -> row.number(Fields.STD_ERROR, resampled.orElseThrow().standardError()));
    }

    private void addFormula(String interval, List<Limits> pieces, double standardError, double pValue, Notes rowNotes) {
        write(LEAST_SQUARES, interval, pieces, pValue, rowNotes, row -> row.number(Fields.STD_ERROR, standardError));
    }

    public void addStudent(String interval, double standardError, int degrees, Notes rowNotes) {
        Limits limits = Intervals.student(target.estimate(), standardError, degrees, tails());
        addFormula(interval, List.of(limits), standardError, studentP(distance() / standardError, degrees), rowNotes);
    }

    /** Adds a row that has only the estimate; the notes say why. */
    public void addEstimate() {
        write(method, "", List.of(), Double.NaN, notes, row -> {});
    }

    void addUndefined(String reason) {
        Notes rowNotes = notes.copy();
        rowNotes.warn(reason);
        write(method, "", List.of(), Double.NaN, rowNotes, row -> {});
    }

    void addExactFit() {
        notes.warn("The model fits every row exactly, so there is nothing to resample and the interval is one point.");
        addFormula("exact fit", List.of(Limits.exact(target.estimate(), target.estimate())), 0, Double.NaN, notes);
    }

    /** Puts Fieller's and the delta-method intervals beside those of a nonlinear function, and shows the figure. */
    void addClassicalIntervals() {
        if (!target.isLinear()) {
            int degrees = fit.model().size() - fit.model().rank();
            target.fieller(fit.model())
                    .ifPresent(fieller -> addFormula(
                            "Fieller",
                            fieller.pieces(tails()),
                            Double.NaN,
                            studentP(fieller.statistic(fit.settings().get(TargetOptions.NULL_VALUE)), degrees),
                            classicalNotes("Fieller's interval")));
            addStudent("delta method", classical, degrees, classicalNotes("The classical delta method"));
            Notes robust = new Notes();
            robust.remark(fit.isClustered() ? "From the cluster sandwich CR1." : "From the sandwich HC2.");
            addStudent("delta method, sandwich", sandwich, fit.degreesOfFreedom(), robust);
        }
        if (fit.run().wantsFigure()) {
            figure.ifPresent(maker -> fit.run().show(maker.apply(rows)));
        }
    }

    /** The notes of an interval that rests on s²(X'X)⁻¹. */
    private Notes classicalNotes(String interval) {
        Notes own = new Notes();
        own.remark("It is conditional on X, and assumes independent errors of equal variance"
                + (fit.isClustered() ? ", so it ignores the clusters." : "."));
        fit.checks().warnOfUnequalVariances(own, interval);
        return own;
    }

    public double studentP(double statistic, int degrees) {
        return pValue(statistic, t -> StudentT.cumulative(t, degrees));
    }

    /** The p-value of a statistic whose null distribution is symmetric about 0. */
    public double pValue(double statistic, DoubleUnaryOperator cumulative) {
        return switch (tails().alternative()) {
            case LESS -> cumulative.applyAsDouble(statistic);
            case GREATER -> cumulative.applyAsDouble(-statistic);
            case TWO_SIDED -> 2 * cumulative.applyAsDouble(-Math.abs(statistic));
        };
    }

    /** Shows a figure, made from the summary rows once they are all written. */
    public void show(Function<List<Integer>, Figure> maker) {
        figure = Optional.of(maker);
    }

    /** Shows the estimate plus these deviations, with all intervals. */
    public void showHistogram(String axis, double[] deviations) {
        show(summaryRows -> Figures.histogram(
                heading,
                summaryRows,
                axis,
                new Distribution(Arrays.stream(deviations)
                        .map(each -> target.estimate() + each)
                        .toArray()),
                List.of(new Figure.Marker("Estimate", target.estimate())),
                spans,
                List.of()));
    }

    /** Lists the estimate plus each deviation in the Replicates table, if that has room. */
    public void addReplicates(double[] deviations, ObjIntConsumer<TableBuilder.Row> more) {
        if (fit.run().reserveReplicates(deviations.length)) {
            for (int each = 0; each < deviations.length; each++) {
                more.accept(fit.run().addReplicate(heading, each, target.estimate() + deviations[each]), each);
            }
        }
    }

    private void write(
            String rowMethod,
            String interval,
            List<Limits> pieces,
            double pValue,
            Notes rowNotes,
            Consumer<TableBuilder.Row> more) {
        if (pieces.size() > 1) {
            rowNotes.remark("The confidence set has " + pieces.size() + " pieces, a row each.");
        }
        for (int piece = 0; piece < Math.max(1, pieces.size()); piece++) {
            TableBuilder.Row row = fit.run()
                    .summarize(heading, rowMethod, rowNotes)
                    .number(Fields.ESTIMATE, target.estimate())
                    .text(Fields.INTERVAL, interval)
                    .number(Fields.P_VALUE, pValue)
                    .number(Gloss.NULL_VALUE, fit.settings().get(TargetOptions.NULL_VALUE))
                    .integer(Fields.ROWS, fit.model().size())
                    .number(CLASSICAL, classical)
                    .number(SANDWICH, sandwich);
            if (!pieces.isEmpty() && !Double.isNaN(pieces.get(piece).lower().value())) {
                pieces.get(piece)
                        .writeTo(row)
                        .number(Fields.LEVEL, tails().level())
                        .integer(Fields.PIECE, piece + 1L);
                spans.add(pieces.get(piece).span(interval));
            }
            more.accept(row);
            rows.add(row.index());
        }
    }
}
