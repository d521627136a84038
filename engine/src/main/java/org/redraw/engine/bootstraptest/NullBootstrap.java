package org.redraw.engine.bootstraptest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.NullScheme;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.choice.TestForm;
import org.redraw.engine.diagnosis.Diagnosis;
import org.redraw.engine.diagnosis.UnequalSpreads;
import org.redraw.engine.diagnosis.UnevenStrata;
import org.redraw.engine.diagnosis.Unsmooth;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.Automatic;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.NullDistribution;
import org.redraw.engine.inference.Support;
import org.redraw.engine.inference.Ties;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.option.BootstrapTestOptions;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.Heading;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.replicates.Replicator;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.report.Simultaneous;
import org.redraw.engine.report.TestFamily;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Term;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Terms;
import org.redraw.engine.scheme.Pooled;
import org.redraw.engine.scheme.Reweighting;
import org.redraw.engine.scheme.Scheme;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.NumberColumn;

/** The bootstrap test of one term. */
final class NullBootstrap {
    /** Below this, studentizing does not make up for pooling unequal spreads. */
    private static final int FEWEST_ROWS_TO_POOL = 20;

    private final Term term;
    private final Settings settings;
    private final double nullValue;
    private final Run run;
    private final ResultWriter out;
    private final List<IntervalType> types;
    private final boolean pooled;
    private final boolean studentized;
    private final Notes notes = new Notes();

    NullBootstrap(Term term, Selection selection, double nullValue, Run run) {
        this.term = term;
        this.settings = selection.settings();
        this.nullValue = nullValue;
        this.run = run;
        this.pooled = settings.get(BootstrapTestOptions.SCHEME) == NullScheme.POOLED;
        this.studentized = settings.get(BootstrapTestOptions.FORM) == TestForm.STUDENTIZED;
        this.out = new ResultWriter(
                        run,
                        term.heading(),
                        settings.get(BootstrapTestOptions.SCHEME).label()
                                + (settings.get(BootstrapTestOptions.STRATA).isPresent() ? " stratified" : "")
                                + (settings.get(HypothesisOptions.CLUSTERS).isPresent() ? " cluster" : "")
                                + " bootstrap test, "
                                + settings.get(BootstrapTestOptions.FORM).label())
                .among(Simultaneous.of(selection, term));
        List<IntervalType> asked = settings.get(IntervalOptions.INTERVAL);
        // Without a choice, the interval is the one that the test with a doubled tail inverts to.
        this.types = pooled
                ? List.of()
                : asked.isEmpty() ? List.of(studentized ? IntervalType.STUDENTIZED : IntervalType.BASIC) : asked;
        if (pooled && !asked.isEmpty()) {
            notes.remark("The pooled scheme gives no interval; the shifted one does.");
        }
    }

    void analyse(Terms terms, TestFamily family, Runner runner) {
        out.attempt(notes, () -> {
            TermData data = terms.extract(term, notes);
            Estimate estimate = data.estimate();
            out.estimate(estimate.value());
            data.units().requireVariation(data.sample(), notes);
            data.sample().describe(notes);
            Optional<UnshiftedNull> unshifted = UnshiftedNull.of(data, nullValue, pooled);
            if (unshifted.isEmpty()) {
                CoarseParts.of(data).ifPresent(found -> found.warn(notes));
            }
            if (data.units().survey().isPresent()) {
                new SurveyT(term, data, out, notes).test(nullValue, family, runner);
            } else if (unshifted.isPresent() && !run.mergesUncorrected(term.heading(), notes)) {
                test(unshifted.get(), family, runner);
            } else {
                test(data, estimate, family, runner);
            }
        });
    }

    private void test(UnshiftedNull unshifted, TestFamily family, Runner runner) {
        TermData data = unshifted.data();
        NullDistribution nulls = unshifted.draw(
                run.stream(term.group().label()),
                settings.get(RunOptions.REPLICATES),
                run.correctedRecorder(List.of(term.heading())),
                runner);
        notes.remark("Null value: " + NumberColumn.format(nullValue) + ". " + unshifted.remark());
        new Diagnosis(data).checkOrder(TestFamily.DEPENDENCE_REMEDY, notes);
        out.method(unshifted.method())
                .rows(data.sample().observations())
                .with(row -> row.number(Gloss.NULL_VALUE, nullValue));
        Interval interval = Interval.NONE;
        if (!pooled) {
            IntervalRules.remarkOnOwn(settings.get(IntervalOptions.INTERVAL), notes);
            interval = Automatic.of(data, out.tails()).interval(notes).orElse(Interval.NONE);
            if (UnshiftedNull.isComposite(data.spec()) || data.spec().contrast() == Contrast.STANDARDIZED) {
                new Diagnosis(data).check(interval, notes);
            }
        }
        if (data.sample().isClustered()) {
            UnequalSpreads.checkClusterSizes(data.sample(), notes);
        }
        family.add(out, unshifted.axis(), nulls, settings.get(StatisticOptions.ALTERNATIVE), notes, List.of(interval));
    }

    private void test(TermData data, Estimate estimate, TestFamily family, Runner runner) {
        // A pool has to obey the null hypothesis, so the first sample gives up the claimed shift before it joins.
        double shift = pooled && term.spec().contrast() == Contrast.DIFFERENCE ? nullValue : 0;
        Estimate drawnFrom = shift == 0
                ? estimate
                : Estimate.of(term.spec(), estimate.values().shiftedExactly(shift));
        Scheme scheme = pooled ? new Pooled(drawnFrom.values()) : Reweighting.of(data.units());
        Replicator job = new Replicator(
                drawnFrom,
                data.units(),
                scheme,
                run.stream(term.group().label()),
                settings.get(RunOptions.REPLICATES),
                run.recorder(List.of(term.heading())));
        Automatic automatic = Automatic.of(data, out.tails());
        Draws draws = studentized
                        || types.contains(IntervalType.STUDENTIZED)
                        || (types.contains(IntervalType.AUTOMATIC)
                                && automatic.interval(new Notes()).isEmpty())
                ? job.studentized(settings.get(BootstrapTestOptions.INNER_REPLICATES), runner)
                : job.plain(runner);
        Distribution values = new Distribution(draws.finiteValues());
        if (values.size() < 2 || values.isConstant()) {
            throw new UndefinedException(
                    "The resamples do not vary, so they give nothing to compare the data with. Use the"
                            + " permutation test.");
        }
        diagnose(data, values);
        NullDistribution nulls = nullDistribution(estimate, draws, pooled ? nullValue - shift : estimate.value());
        List<Interval> intervals = pooled ? List.of(Interval.NONE) : intervals(job, draws, automatic, runner);
        if (!pooled) {
            out.with(row -> row.number(Fields.STD_ERROR, values.sd()));
        }
        out.rows(data.sample().observations()).with(row -> row.number(Gloss.NULL_VALUE, nullValue));
        family.add(
                out,
                (studentized ? "studentized " : "") + term.heading().statistic(),
                nulls,
                settings.get(StatisticOptions.ALTERNATIVE),
                notes,
                intervals);
    }

    private List<Interval> intervals(Replicator job, Draws draws, Automatic automatic, Runner runner) {
        Estimate estimate = job.estimate();
        if (!settings.get(IntervalOptions.INTERVAL).isEmpty()) {
            notes.remark("Only the " + (studentized ? "studentized" : "basic") + " interval agrees with this p-value.");
        }
        IntervalMethods methods = new IntervalMethods(
                        new Replicates(estimate.value(), estimate.tolerance(), draws), out.tails())
                .accelerated(own -> Influence.quick(
                                new Estimated(estimate, job.units()), job.stream(), runner.span(1, 1), own)
                        .accelerationOrZero(own))
                .preferring(automatic::interval);
        if (IntervalMethods.need(types, Support.INNER_RESAMPLES)) {
            Heading heading = term.heading();
            Heading shares =
                    new Heading(heading.group(), heading.term(), "inner share below the " + heading.statistic());
            methods.calibrated(job.innerShares(run.recorder(List.of(shares)), runner.span(1, 1)));
        }
        automatic.warnOfFault(studentized ? Accuracy.STUDENTIZED : Accuracy.PLAIN, notes);
        return types.stream().map(type -> methods.of(type, notes)).toList();
    }

    /** Moves the replicates from the statistic's value in their population to the null value. */
    private NullDistribution nullDistribution(Estimate estimate, Draws draws, double population) {
        double tolerance = 2 * estimate.tolerance() + 4 * Math.ulp(nullValue);
        if (!studentized) {
            double[] moved = Arrays.stream(draws.finiteValues())
                    .map(value -> value - population + nullValue)
                    .toArray();
            return new NullDistribution(moved, estimate.value(), nullValue, tolerance, false);
        }
        double error = draws.observedError();
        if (!(error > 0 && Double.isFinite(error))) {
            throw new UndefinedException(
                    "The statistic has no standard error to studentize by here. Use the form 'plain'.");
        }
        draws.remarkOnErrors(notes);
        double observed = (estimate.value() - nullValue) / error;
        double[] pivots = draws.pivots(population, estimate.tolerance());
        long unbounded = Arrays.stream(pivots).filter(Double::isInfinite).count();
        if (unbounded > 0) {
            notes.remark(Notes.count(unbounded, "resample")
                    + " with a standard error of 0 count as infinitely extreme, which keeps the p-value up.");
        }
        return new NullDistribution(pivots, observed, 0, tolerance / error * (1 + Math.abs(observed)), false);
    }

    private void diagnose(TermData data, Distribution values) {
        notes.remark(
                pooled
                        ? "Null hypothesis: one distribution"
                                + (term.spec().is(Statistic.Trait.LOCATION)
                                                && nullValue != 0
                                                && term.spec().contrast() == Contrast.DIFFERENCE
                                        ? ", but for a shift of " + NumberColumn.format(nullValue)
                                        : "")
                                + "."
                        : "Null value: " + NumberColumn.format(nullValue) + ".");
        Diagnosis diagnosis = new Diagnosis(data);
        diagnosis.checkValues(notes);
        UnevenStrata.check(data.sample(), "Use the permutation test of means", notes);
        diagnosis.checkOrder(TestFamily.DEPENDENCE_REMEDY, notes);
        diagnosis.check(studentized ? Accuracy.STUDENTIZED : Accuracy.PLAIN, notes);
        Unsmooth.check(data, values, notes);
        if (!UnshiftedNull.suitsTheDesign(data.sample())) {
            Unsmooth.checkTies(data, Ties.SEVERAL, notes);
        }
        if (!pooled) {
            LooseMeans.check(data, notes);
        }
        if (!pooled && !studentized) {
            Unsmooth.checkReflected(term.spec(), notes);
        }
        if (pooled && (term.spec().is(Statistic.Trait.LOCATION) || term.spec().isAdditive())) {
            checkPooling(data.values());
        }
    }

    private void checkPooling(Values values) {
        if (studentized && values.smallestSample() >= FEWEST_ROWS_TO_POOL) {
            return;
        }
        String remedy = "the scheme 'shifted' with the form 'studentized'";
        if (term.spec().probability().isPresent()) {
            new UnequalSpreads(values).checkQuantiles(remedy, notes);
        } else {
            new UnequalSpreads(values).check(remedy, notes);
        }
    }
}
