package org.redraw.engine.bootstrap;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.diagnosis.SurveyChecks;
import org.redraw.engine.inference.Automatic;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Support;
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
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Term;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Terms;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.statistic.Estimate;

/** The bootstrap of one term, from its rows to its summary rows. */
final class TermBootstrap {
    private static final double REPLICATES_SHARE = 0.9;
    private static final double SHARE_BEFORE_INNER = 0.05;

    private final Term term;
    private final boolean alone;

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

        this.settings = selection.settings();
        this.scheme = SchemeRules.scheme(settings);
        this.stream = run.stream(term.group().label());
        this.recorder = run.recorder(List.of(term.heading()));

        this.out = new ResultWriter(run, term.heading(), SchemeRules.method(selection))
                .among(Simultaneous.of(selection, term));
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
        out.estimate(known.estimate().value());
        Units units = data.units();
        units.requireVariation(data.sample(), notes);
        TermIntervals intervals = new TermIntervals(
                rules,
                data.spec(),
                data.values().samples(),
                SchemeRules.automatic(settings, data, known, out.tails()),
                settings,
                notes);
        List<IntervalType> types = IntervalRules.affordable(intervals.types(), known, notes);
        boolean studentized =
                types.contains(IntervalType.STUDENTIZED) || (intervals.fallsBack() && rules.studentizes(known));

        TunedScheme tuned = new SchemeTuner(settings, known, notes).prepare(scheme, stream);
        IntervalMethods methods = units.supplied().isPresent()
                ? ofFile(known, runner)
                : drawn(known, tuned, studentized, IntervalMethods.need(types, Support.INNER_RESAMPLES), runner);
        Replicates replicates = methods.replicates();

        TermChecks checks = new TermChecks(scheme, term, data, known);
        if (!replicates.distribution().isConstant()) {
            checks.checkData(times, notes);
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
                    checks.checkAccuracy(interval, own);
                    tuned.series().ifPresent(series -> series.check(interval, types, own));
                    checks.checkSmoothness(replicates, interval, out.tails(), own);
                });
    }

    private IntervalMethods ofFile(Estimated known, Runner runner) {
        out.method(known.units().supplied().orElseThrow().method());
        SurveyChecks.checkJackknife(known.spec(), known.units(), notes);
        return new IntervalMethods(Replicates.ofSuppliedWeights(known, runner), out.tails());
    }

    private IntervalMethods drawn(
            Estimated known, TunedScheme tuned, boolean studentized, boolean calibrated, Runner runner) {
        Estimate estimate = known.estimate();
        Replicator job = new Replicator(
                estimate, known.units(), tuned.scheme(), stream, settings.get(RunOptions.REPLICATES), recorder);
        Optional<Scaling> ofStrata = rules.scalingOfStrata(known, notes);
        double drawn = calibrated ? SHARE_BEFORE_INNER : REPLICATES_SHARE;
        Replicates replicates = new Replicates(
                estimate.value(),
                estimate.tolerance(),
                draw(job, studentized, runner.span(0, drawn)),
                ofStrata.orElse(tuned.scaling()),
                tuned.scheme().populationValue(estimate));
        IntervalMethods methods = new IntervalMethods(replicates, out.tails())
                .accelerated(own -> Influence.quick(known, stream, runner.span(REPLICATES_SHARE, 1), own)
                        .accelerationOrZero(own));
        if (ofStrata.isPresent()) {
            int samples = known.values().samples();
            out.method("rescaled " + BootstrapSummary.method(scheme, true));
            methods.cutOffAt(known.spec().lowest(samples), known.spec().highest(samples));
        }
        if (calibrated) {
            methods.calibrated(job.innerShares(recorderOfShares(), runner.span(drawn, REPLICATES_SHARE)));
        }
        return methods;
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
}
