package org.redraw.engine.array;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.diagnosis.Unsmooth;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.PValue;
import org.redraw.engine.inference.Support;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.view.Figure;

/** One estimand on an array, from its resamples to its summary rows. */
final class ArrayResult {
    static final TableSpec SUMMARY =
            Fields.summary(List.of(Fields.PIVOT_ERROR, Fields.LOWER_ERROR, Fields.UPPER_ERROR, Fields.UNDEFINED));
    static final TableSpec REPLICATES = Fields.replicates(List.of(Fields.STD_ERROR));

    /** A null standard error this many times the effect-free one deserves an explanation. */
    private static final double INFLATED = 1.1;

    private final ResultWriter out;
    private final Settings settings;
    private final ArrayDesign design;
    private final ArrayEstimand target;
    private final boolean contrast;
    private final List<IntervalType> types;
    private final RandomStream stream;
    private final Recorder recorder;
    private final Replicates replicates;
    private boolean offCentre;

    /** Draws the replicates. Throws {@link UndefinedException} if the estimand has no value on the data. */
    ArrayResult(ResultWriter out, ArrayDesign current, ArrayEstimand target, Notes notes, Runner runner) {
        this.out = out;
        this.settings = out.run().settings();
        Optional<ArrayDesign> old = current.withConstantEffect();
        boolean replaysOld = old.isPresent() && out.run().mergesUncorrected(out.heading(), notes);
        this.design = replaysOld ? old.get() : current;
        this.recorder = old.isEmpty() || replaysOld
                ? out.run().recorder(List.of(out.heading()))
                : out.run().correctedRecorder(List.of(out.heading()));
        this.target = target;
        this.contrast = target instanceof TreatmentContrast;
        this.stream = out.run().stream(out.heading().group());
        IntervalRules rules = IntervalRules.plain("array's", IntervalType.PERCENTILE)
                .and(Support.MEDIAN_BIAS)
                .and(Support.OWN_ERRORS);
        this.types = (design.units().isPresent() && target instanceof ColumnStatistic
                        ? rules.and(Support.ACCELERATION)
                        : rules)
                .resolve(asked(notes), notes);
        this.replicates =
                draw(contrast || (target.isSmooth() && IntervalMethods.need(types, Support.OWN_ERRORS)), runner);
    }

    private List<IntervalType> asked(Notes notes) {
        if (settings.changed().contains(ArrayOptions.INTERVAL) || !ArrayAutomatic.hasFewEvents(design.data(), target)) {
            return settings.get(ArrayOptions.INTERVAL);
        }
        notes.remark(
                "With so few events the studentized interval misses its level; the automatic interval replaces it.");
        return List.of(IntervalType.AUTOMATIC);
    }

    private Replicates draw(boolean studentized, Runner runner) {
        Reading observed = target.bind(design.sample(), studentized).get();
        if (!Double.isFinite(observed.value())) {
            throw new UndefinedException(target.whyUndefined());
        }
        double tolerance = target.tolerance(design.data());
        double estimate = target instanceof ColumnStatistic own
                ? own.estimate(design.data()).value()
                : FloatingPoint.snap(observed.value(), 0, tolerance);
        out.method(design.method()).estimate(estimate);
        OptionalDouble centre = design.centre(estimate);
        offCentre = contrast || Math.abs(centre.orElse(estimate) - estimate) > tolerance;
        double[] values = new double[settings.get(RunOptions.REPLICATES)];
        double[] errors = new double[studentized ? values.length : 0];
        recorder.fill(
                List.of(new Recorder.Series(values, errors)),
                runner,
                design.data().size(),
                () -> {
                    ArraySample sample = design.sample();
                    Supplier<Reading> reader = target.bind(sample, studentized);
                    return replicate -> {
                        sample.draw(stream.generator(replicate));
                        Reading reading = reader.get();
                        values[replicate] = FloatingPoint.snap(
                                FloatingPoint.snap(reading.value(), centre.orElse(estimate), tolerance),
                                estimate,
                                tolerance);
                        if (studentized) {
                            errors[replicate] = reading.error(tolerance);
                        }
                    };
                });
        Draws draws = new Draws(values, errors, studentized ? observed.error(tolerance) : Double.NaN, "", false);
        return centre.isEmpty()
                ? Replicates.aboutTheirMean(estimate, tolerance, draws)
                : new Replicates(
                        estimate,
                        tolerance,
                        draws,
                        contrast ? new Scaling(design.stretch(), Double.NaN) : Scaling.NONE,
                        centre.getAsDouble());
    }

    void write(Notes notes, Runner runner) {
        notes.countUndefined(
                replicates.distribution().undefined(), replicates.draws().count());
        diagnose(notes);
        out.rows(design.data().size());
        if (contrast) {
            double pValue = pValue();
            out.with(row -> row.number(Gloss.NULL_VALUE, 0).number(Fields.P_VALUE, pValue));
        }
        if (design.isInvariant()) {
            out.with(ResultWriter.Spread.of(replicates))
                    .undefined(
                            "Permuting changes no statistic but the treatment contrast, so there is no interval. Use scheme II.",
                            notes);
        } else {
            writeIntervals(notes, runner);
        }
        out.list(
                replicates.draws().values(),
                (row, each) -> row.number(Fields.STD_ERROR, replicates.draws().error(each)));
    }

    private void diagnose(Notes notes) {
        design.diagnose(notes);
        if (target instanceof Component && replicates.estimate() < 0) {
            notes.remark("The estimate is negative, as an unbiased one can be when the true value is near 0.");
        }
        if (target instanceof ColumnStatistic library && library.spec().is(Statistic.Trait.EXTREME)) {
            Unsmooth.warnOfExtreme(library.label(), "Use a quantile.", notes);
        }
        if (!contrast) {
            if (settings.get(ArrayOptions.TREATMENT).isPresent() && !target.isLinear()) {
                notes.remark("This statistic ignores the treatments: their effect counts as variation.");
            }
            return;
        }
        boolean twoSided = settings.get(StatisticOptions.ALTERNATIVE) == Alternative.TWO_SIDED;
        notes.remark("The p-value" + (twoSided ? " doubles the smaller tail and" : "")
                + (studentizesTest()
                        ? " is studentized."
                        : " is not studentized, so near the level it can disagree with a studentized interval."));
        if (design.keepsLabelsInPlace()
                && replicates.standardError() > INFLATED * replicates.draws().observedError()) {
            notes.remark("The replicates and Std. Error suppose no treatment effect, so they take the effect for"
                    + " noise. The studentized interval does not.");
        }
    }

    private boolean studentizesTest() {
        return design.studentizesTest() && replicates.draws().observedError() > 0;
    }

    /** For the hypothesis that the contrast is 0. */
    private double pValue() {
        double unit = studentizesTest() ? replicates.draws().observedError() : 1;
        return PValue.of(
                        studentizesTest() ? replicates.pivots() : replicates.deviations(),
                        replicates.estimate() / unit,
                        0,
                        replicates.tolerance() / unit,
                        out.tails().alternative(),
                        TwoSidedRule.DOUBLED,
                        false)
                .value();
    }

    private void writeIntervals(Notes notes, Runner runner) {
        ArrayChecks checks = new ArrayChecks(design, target);
        boolean varies = !replicates.distribution().isConstant();
        if (varies) {
            checks.checkValues(notes);
        }
        IntervalMethods methods = new IntervalMethods(replicates, out.tails())
                .rescued(design.degreesOfFreedom())
                .offCentre(offCentre || replicates.isAdjusted())
                .cutOffAt(target.lowest(replicates.estimate()), target.highest())
                .accelerated(own -> Influence.quick(
                                new Estimated(
                                        ((ColumnStatistic) target).estimate(design.data()),
                                        design.units().orElseThrow()),
                                stream,
                                runner,
                                own)
                        .accelerationOrZero(own));
        methods.preferring(new ArrayAutomatic(design, target, methods, out.tails())::choose);
        types.forEach(type -> out.add(methods, type, notes, (interval, own) -> {
            if (varies) {
                checks.check(interval, own);
            } else if (interval.accuracy() != Accuracy.EXACT
                    || interval.pieces().stream()
                            .allMatch(
                                    ends -> ends.lower().value() == ends.upper().value())) {
                own.warnOfEqualReplicates();
            }
        }));
    }

    Figure figure() {
        return out.histogram(
                out.heading().statistic()
                        + (contrast && replicates.isAdjusted() ? " without an effect" : " of the resamples"),
                new Distribution(replicates.draws().values()));
    }
}
