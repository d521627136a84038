package org.redraw.engine.bootstrap;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.diagnosis.Diagnosis;
import org.redraw.engine.diagnosis.ManyDimensions;
import org.redraw.engine.diagnosis.SurveyChecks;
import org.redraw.engine.diagnosis.Unsmooth;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.Automatic;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Support;
import org.redraw.engine.inference.Ties;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Heading;
import org.redraw.engine.replicates.DirectQuantile;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.replicates.Replicator;
import org.redraw.engine.replicates.Shortcut;
import org.redraw.engine.report.BootstrapSummary;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.report.Simultaneous;
import org.redraw.engine.report.TermIntervals;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Term;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Terms;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.FixedReplicates;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.statistic.Estimate;

/** The bootstrap of one term, from its rows to its summary rows. */
final class TermBootstrap {
    private static final double REPLICATES_SHARE = 0.9;
    private static final double SHARE_BEFORE_INNER = 0.05;

    private final Term term;
    private final boolean alone;
    private final Selection selection;
    private final TimeColumns times;
    private final Settings settings;
    private final BootstrapScheme scheme;
    private final RandomStream stream;
    private final Recorder recorder;
    private final ResultWriter out;
    private final Notes notes = new Notes();
    private final IntervalRules rules;

    /** A term is {@code alone} if its group has no other. */
    TermBootstrap(Term term, boolean alone, Selection selection, TimeColumns times, Run run) {
        this.times = times;
        this.term = term;
        this.alone = alone;
        this.selection = selection;
        this.settings = selection.settings();
        this.scheme = SchemeRules.scheme(settings);
        this.stream = run.stream(term.group().label());
        this.recorder = run.recorder(List.of(term.heading()));
        String family = scheme == BootstrapScheme.PARAMETRIC
                ? " (" + settings.get(BootstrapOptions.FAMILY).label() + ")"
                : "";
        String method = BootstrapSummary.method(scheme, selection.design().has(Role.STRATA)) + family;
        this.out = new ResultWriter(run, term.heading(), method).among(Simultaneous.of(selection, term));
        this.rules = IntervalRules.of(scheme, settings);
    }

    void analyse(Terms terms, Runner runner) {
        BootstrapSummary.attempt(out, rules, notes, () -> {
            TermData data = terms.extract(term, notes);
            data.sample().describe(notes);
            resample(scheme.drawsFromCounts() ? data : data.expanded("Use the ordinary scheme."), runner);
        });
    }

    private void resample(TermData data, Runner runner) {
        if (!scheme.hasBlocks()
                && TermIntervals.writeIfInfinite(out, () -> Automatic.of(data, out.tails()), data.spec(), notes)) {
            return;
        }
        Estimated known = Estimated.of(data);
        Estimate estimate = known.estimate();
        out.estimate(estimate.value());
        Units units = data.units();
        units.requireVariation(data.sample(), notes);
        TermIntervals intervals =
                new TermIntervals(rules, data.spec(), data.values().samples(), automatic(data, known), settings, notes);
        List<IntervalType> types = IntervalRules.affordable(intervals.types(), known, notes);
        TunedScheme tuned = new SchemeTuner(settings, known, notes).prepare(scheme, stream);
        Replicator job =
                new Replicator(estimate, units, tuned.scheme(), stream, settings.get(RunOptions.REPLICATES), recorder);
        boolean studentizes = intervals.fallsBack() && rules.studentizes(known);
        boolean calibrates = IntervalMethods.need(types, Support.INNER_RESAMPLES);
        Optional<Scaling> ofStrata = rules.scalingOfStrata(known, notes);
        double drawn = calibrates ? SHARE_BEFORE_INNER : REPLICATES_SHARE;
        Replicates replicates = tuned.scheme() instanceof FixedReplicates supplied
                ? ofFile(job, supplied, runner)
                : new Replicates(
                        estimate.value(),
                        estimate.tolerance(),
                        draw(job, studentizes || types.contains(IntervalType.STUDENTIZED), runner.span(0, drawn)),
                        ofStrata.orElse(tuned.scaling()),
                        tuned.scheme().populationValue(estimate));
        Diagnosis diagnosis = new Diagnosis(data, known);
        if (!replicates.distribution().isConstant()) {
            diagnose(data, diagnosis);
        }
        IntervalMethods methods = new IntervalMethods(replicates, out.tails())
                .accelerated(own -> Influence.quick(known, stream, runner.span(REPLICATES_SHARE, 1), own)
                        .accelerationOrZero(own));
        if (ofStrata.isPresent()) {
            out.method("rescaled " + BootstrapSummary.method(scheme, true));
            methods.cutOffAt(
                    data.spec().lowest(data.values().samples()),
                    data.spec().highest(data.values().samples()));
        }
        if (calibrates) {
            methods.calibrated(job.innerShares(recorderOfShares(), runner.span(drawn, REPLICATES_SHARE)));
        }
        intervals.write(
                out.rows(data.sample().observations()).with(tuned.tuning()),
                methods,
                types,
                own -> tuned.series()
                        .flatMap(series -> series.interval(replicates, methods.tails(), own))
                        .or(() -> methods.boundedStudentized(own))
                        .orElseGet(() -> rules.plainBest(scheme, known, methods, own)),
                notes,
                (interval, own) -> {
                    diagnosis.check(interval, own);
                    tuned.series().ifPresent(series -> series.check(interval, types, own));
                    checkSmoothness(data, replicates, interval, own);
                });
    }

    /**
     * Empty where the scheme says more than the data do: that rows depend on each other, that the error shrinks at another
     * rate, or which family they come from.
     */
    private Optional<Automatic> automatic(TermData data, Estimated known) {
        if (scheme.hasBlocks() || settings.get(BootstrapOptions.RATE) != 0.5) {
            return Optional.empty();
        }
        Ties ties = scheme.generates() || scheme.drawsFewer() ? Ties.SOME : Ties.MANY;
        return Optional.of(Automatic.of(data, known, out.tails()).minding(ties))
                .filter(found ->
                        scheme != BootstrapScheme.PARAMETRIC || !data.spec().isSmooth() || found.findsFault());
    }

    /** They are spread so that their standard deviation is the standard error that the file's method gives. */
    private Replicates ofFile(Replicator job, FixedReplicates supplied, Runner runner) {
        Estimate estimate = job.estimate();
        Influence changes = Influence.oneByOne(estimate, job.units(), runner);
        double[] values = new double[supplied.count()];
        Arrays.setAll(values, replicate -> estimate.value() + changes.change(replicate));
        out.method(supplied.method());
        SurveyChecks.checkJackknife(estimate.spec(), job.units(), notes);
        if (!changes.isDefined()) {
            throw new UndefinedException(
                    "The statistic is undefined under some of the replicate weights, which leave too few of these rows. Analyse a larger part of the survey.");
        }
        Distribution spread = new Distribution(values);
        double sd = spread.sd() * Math.sqrt(1 - 1.0 / values.length);
        return new Replicates(
                estimate.value(),
                estimate.tolerance(),
                new Draws(values, new double[0], Double.NaN, "", true),
                new Scaling(sd > 0 ? changes.jackknife().standardError() / sd : 1, Double.NaN),
                spread.mean());
    }

    private Recorder recorderOfShares() {
        Heading heading = term.heading();
        return out.run()
                .recorder(List.of(
                        new Heading(heading.group(), heading.term(), "inner share below the " + heading.statistic())));
    }

    private Draws draw(Replicator job, boolean studentized, Runner runner) {
        if (studentized) {
            return job.studentized(settings.get(BootstrapOptions.INNER_REPLICATES), runner);
        }
        // Users combine a group's results replicate by replicate, which is right only if they share their resamples.
        Optional<Shortcut> direct = alone && scheme == BootstrapScheme.ORDINARY
                ? DirectQuantile.of(job.estimate(), job.units())
                : Optional.empty();
        if (direct.isEmpty()) {
            return job.plain(runner);
        }
        notes.remark("The replicates are drawn from the quantile's exact bootstrap distribution, without resamples.");
        return job.by(direct.get(), runner);
    }

    private void checkSmoothness(TermData data, Replicates replicates, Interval interval, Notes own) {
        if (interval.accuracy() == Accuracy.EXACT || SurveyChecks.checkExtreme(data.spec(), data.units(), own)) {
            return;
        }
        if (scheme.generates() || scheme.drawsFewer()) {
            Unsmooth.checkTies(data, Ties.SOME, own);
            return;
        }
        Unsmooth.check(data, replicates.distribution(), own);
        if (interval.name().equals(IntervalType.BASIC.label())) {
            Unsmooth.checkReflected(term.spec(), own);
        }
    }

    private void diagnose(TermData data, Diagnosis diagnosis) {
        if (!scheme.hasBlocks()) {
            diagnosis.checkData(notes);
        } else {
            diagnosis.checkValues(notes);
            times.check(data.sample(), notes);
            if (data.values().samples() == 1
                    && data.sample().size() < term.group().rows().length) {
                notes.remark("The series is joined across its missing rows.");
            }
        }
        long rows = Math.max(term.group().rows().length, data.sample().observations());
        ManyDimensions.check(selection.columns().size(), rows, notes);
    }
}
