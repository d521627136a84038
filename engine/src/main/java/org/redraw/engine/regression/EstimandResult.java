package org.redraw.engine.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.diagnosis.TermDiagnosis;
import org.redraw.engine.inference.End;
import org.redraw.engine.inference.Fieller;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalFormulas;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.Inversion;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.Ratios;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.view.Figure;

/** Writes the summary rows and the figure of one target. */
public final class EstimandResult {
    static final ColumnSpec CLASSICAL = Fields.number("Classical Std. Error");
    static final ColumnSpec SANDWICH = Fields.number("Sandwich Std. Error");

    static final List<ColumnSpec> COLUMNS = List.of(Fields.PIECE, CLASSICAL, SANDWICH, Fields.UNDEFINED);

    private static final String LEAST_SQUARES = "least squares";

    /** Within so many standard errors of 0, a denominator makes the other intervals miss their level. */
    private static final double WEAK_DENOMINATOR = 3;

    /** By chance, the clusters' variance seldom exceeds the classical one by so many of its standard errors. */
    private static final double CHANCE_ERRORS = 2;

    private final GroupFit fit;
    private final Estimand target;
    private final String method;
    private final Notes notes;

    private final double classical;
    private final double sandwich;
    private final Sandwich term;
    private final TermDiagnosis diagnosis;
    private final Substitutes substitutes;
    private final boolean hasWeakDenominator;
    private final ResultWriter out;
    private Optional<ResultWriter.Spread> resampled = Optional.empty();
    private Consumer<TableBuilder.Row> ownColumns = row -> {};
    private Optional<Function<List<Integer>, Figure>> figure = Optional.empty();

    EstimandResult(GroupFit fit, Estimand target, String method) {
        this.fit = fit;
        this.target = target;
        this.method = method;
        this.notes = fit.notes().copy();

        this.classical = fit.checks().classicalError(target);
        this.term = fit.checks().sandwich(target.gradient());
        this.diagnosis = fit.diagnosis(term);
        this.substitutes = new Substitutes(fit, target, term);
        this.hasWeakDenominator = Stream.of(target.fieller(fit.model()), substitutes.sandwichFieller())
                .flatMap(Optional::stream)
                .anyMatch(fieller -> !fieller.isBounded(tails()) || fieller.denominatorErrors() < WEAK_DENOMINATOR);
        this.sandwich = fit.checks().sandwichError(target, term);
        this.out = new ResultWriter(fit.run(), fit.heading(target), method)
                .estimate(target.estimate())
                .rows((long) fit.model().observations())
                .with(row -> row.number(Gloss.NULL_VALUE, nullValue())
                        .number(CLASSICAL, classical)
                        .number(SANDWICH, sandwich));
        target.explain(notes);
    }

    public Estimand target() {
        return target;
    }

    public Sandwich sandwich() {
        return term;
    }

    public TermDiagnosis diagnosis() {
        return diagnosis;
    }

    public Substitutes substitutes() {
        return substitutes;
    }

    public Heading heading() {
        return out.heading();
    }

    private double nullValue() {
        return fit.settings().get(TargetOptions.NULL_VALUE);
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
        return target.estimate() - nullValue();
    }

    /** Has to come before the resampled intervals. */
    public void describe(ResultWriter.Spread spread, Consumer<TableBuilder.Row> more) {
        resampled = Optional.of(spread);
        ownColumns = more;
    }

    /** As {@link #describe} has given it. */
    public double standardError() {
        return resampled.orElseThrow().standardError();
    }

    boolean hasStandardError() {
        return resampled.isPresent();
    }

    /** Adds an interval in place of the scheme's own. */
    public void add(Substitute substitute) {
        Notes rowNotes = notes.copy();
        rowNotes.remark(substitute.remark());
        if (!substitute.interval().pieces().stream().allMatch(piece -> piece.isBounded(tails()))) {
            rowNotes.warn(
                    Concern.UNBOUNDED,
                    "The ratio's denominator may well be 0, so the set is unbounded. Report numerator and denominator apart, or collect more data.");
        }
        add(substitute.interval(), substitute.pValue(), rowNotes);
    }

    /** Only Fieller's sets keep their level for a ratio whose denominator may be 0. */
    private Notes checked(Interval interval, Notes rowNotes) {
        if (hasWeakDenominator && !interval.name().startsWith(Fieller.NAME)) {
            Ratios.warnOfDenominator("Use the automatic interval, or Fieller's set.", rowNotes);
        }
        return rowNotes;
    }

    /** Adds a resampled confidence set. */
    public void add(Interval interval, double pValue, Notes rowNotes) {
        write(
                method,
                interval,
                pValue,
                rowNotes,
                out.cells(resampled.orElseThrow()).andThen(ownColumns));
    }

    /** Adds one of the replicates' intervals, with the p-value of the test that it inverts. */
    public void add(IntervalMethods methods, IntervalType type, Notes rowNotes) {
        out.method(method)
                .add(methods, type, rowNotes, this::checked)
                .forEach(row -> row.number(Fields.P_VALUE, methods.pValue(type, nullValue())));
    }

    /** Adds the values that a test accepts, and its p-value. The unit is that of the test's distances. */
    public void addInverted(String interval, Inversion test, double unit, String remedy, Notes common) {
        Limits limits = test.limits(target.estimate(), unit, tails());
        Notes rowNotes = common.copy();
        if (!limits.isBounded(tails())) {
            rowNotes.warn(
                    Concern.UNBOUNDED,
                    "The test cannot reject distant values at this level, so the interval is unbounded. " + remedy);
        } else if (resampled.orElseThrow().random()) {
            End end = new End(0, Double.NaN, tails().each());
            new Limits(end, end).warnOfExtremeEnds((int) resampled.orElseThrow().replicates(), rowNotes);
        }
        add(
                Interval.of(interval, limits),
                test.pValue(distance() / unit, tails().alternative()).value(),
                rowNotes);
    }

    /** Adds the interval that a formula gives for the method's own distribution. */
    public void addApproximation(String interval, Limits limits, double pValue, Notes rowNotes) {
        write(
                method,
                Interval.of(interval, limits),
                pValue,
                rowNotes,
                row -> row.number(Fields.STD_ERROR, resampled.orElseThrow().standardError()));
    }

    private void addFormula(String interval, List<Limits> pieces, double standardError, double pValue, Notes rowNotes) {
        write(
                LEAST_SQUARES,
                Interval.of(interval, pieces),
                pValue,
                rowNotes,
                row -> row.number(Fields.STD_ERROR, standardError));
    }

    public void addStudent(String interval, double standardError, int degrees, Notes rowNotes) {
        Limits limits = IntervalFormulas.student(target.estimate(), standardError, degrees, tails());
        addFormula(
                interval,
                List.of(limits),
                standardError,
                tails().studentP(distance() / standardError, degrees),
                rowNotes);
    }

    /** Adds a row that has only the estimate; the notes say why. */
    public void addEstimate() {
        out.method(method).add(Interval.NONE, notes);
    }

    void addUndefined(String reason) {
        out.method(method).undefined(reason, notes);
    }

    void addExactFit() {
        notes.warn(
                Concern.NO_VARIATION,
                "The model fits every row exactly, so there is nothing to resample and the interval is one point. Check whether a predictor was computed from the response.");
        addFormula("exact fit", List.of(Limits.exact(target.estimate(), target.estimate())), 0, Double.NaN, notes);
    }

    /** Puts Fieller's and the delta-method intervals beside those of a nonlinear function, and shows the figure. */
    void addClassicalIntervals() {
        // A survey's weights and strata make the classical variance wrong.
        if (!target.isLinear() && !fit.isSurvey()) {
            int degrees = (int) fit.model().residualDegrees();
            target.fieller(fit.model())
                    .ifPresent(fieller -> addFormula(
                            "Fieller",
                            fieller.pieces(tails()),
                            Double.NaN,
                            fieller.pValue(nullValue(), tails()),
                            classicalNotes("Fieller's interval")));
            addStudent("delta method", classical, degrees, classicalNotes("The classical delta method"));
            Notes robust = new Notes();
            fit.checkDependence(term, robust);
            robust.remark(fit.isClustered() ? "From the cluster sandwich CR1." : "From the sandwich HC2.");
            addStudent("delta method, sandwich", sandwich, fit.degreesOfFreedom(), robust);
        }
        figure.ifPresent(out::show);
    }

    /** The notes of an interval that rests on s²(X'X)⁻¹. */
    private Notes classicalNotes(String interval) {
        Notes own = new Notes();
        own.remark("It is conditional on X, and assumes independent errors of equal variance"
                + (fit.isClustered() ? ", so it ignores the clusters." : "."));
        fit.checkDependence(term, own);
        if (fit.isClustered()
                && Math.pow(sandwich / classical, 2) > 1 + CHANCE_ERRORS * Math.sqrt(2.0 / fit.degreesOfFreedom())) {
            own.warn(
                    Concern.DEPENDENCE,
                    interval
                            + " ignores the clusters, and is too short here. Report the resampled interval, or the sandwich's.");
        }
        diagnosis.checkEqualVariances(interval, own);
        return own;
    }

    /** Shows a figure, made from the summary rows once they are all written. */
    public void show(Function<List<Integer>, Figure> maker) {
        figure = Optional.of(maker);
    }

    /** Shows the estimate plus these deviations, with all intervals. */
    public void showHistogram(String axis, double[] deviations) {
        show(rows -> out.histogram(
                axis,
                new Distribution(Arrays.stream(deviations)
                        .map(each -> target.estimate() + each)
                        .toArray())));
    }

    /** Lists the estimate plus each deviation in the Replicates table, if that has room. */
    public void addReplicates(double[] deviations, ObjIntConsumer<TableBuilder.Row> more) {
        out.list(deviations.length, each -> target.estimate() + deviations[each], more);
    }

    private void write(
            String rowMethod, Interval interval, double pValue, Notes rowNotes, Consumer<TableBuilder.Row> more) {
        out.method(rowMethod)
                .add(interval, checked(interval, rowNotes.copy()))
                .forEach(row -> more.accept(row.number(Fields.P_VALUE, pValue)));
    }
}
