package org.redraw.engine.bootstrap;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.diagnosis.Diagnosis;
import org.redraw.engine.diagnosis.ManyDimensions;
import org.redraw.engine.diagnosis.Unsmooth;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Support;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.replicates.DirectQuantile;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.replicates.Replicator;
import org.redraw.engine.replicates.Shortcut;
import org.redraw.engine.report.BootstrapSummary;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Term;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Terms;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Estimate;

/** The bootstrap of one term, from its rows to its summary rows. */
final class TermBootstrap {
    private static final double REPLICATES_SHARE = 0.9;

    private final Term term;
    private final boolean alone;
    private final Selection selection;
    private final Settings settings;
    private final BootstrapScheme scheme;
    private final RandomStream stream;
    private final Recorder recorder;
    private final ResultWriter out;
    private final Notes notes = new Notes();
    private final List<IntervalType> types;

    /** A term is {@code alone} if its group has no other. */
    TermBootstrap(Term term, boolean alone, Selection selection, Run run) {
        this.term = term;
        this.alone = alone;
        this.selection = selection;
        this.settings = selection.settings();
        this.scheme = settings.get(BootstrapOptions.SCHEME);
        this.stream = run.stream(term.group().label());
        this.recorder = run.recorder(List.of(term.heading()));
        String family = scheme == BootstrapScheme.PARAMETRIC
                ? " (" + settings.get(BootstrapOptions.FAMILY).label() + ")"
                : "";
        String method = BootstrapSummary.method(scheme, selection.design().has(Role.STRATA)) + family;
        this.out = new ResultWriter(run, term.heading(), method);
        this.types = IntervalRules.of(scheme).resolve(settings.get(BootstrapOptions.INTERVAL), notes);
    }

    void analyse(Terms terms, Runner runner) {
        BootstrapSummary.attempt(out, types, notes, () -> resample(terms.extract(term, notes), runner));
    }

    private void resample(TermData data, Runner runner) {
        Estimate estimate = data.estimate();
        out.estimate(estimate.value());
        Units units = data.units();
        units.requireVariation(data.sample(), notes);
        TunedScheme tuned = new SchemeTuner(settings, estimate, units, notes).prepare(stream);
        Draws draws = draw(
                new Replicator(estimate, units, tuned.scheme(), stream, settings.get(RunOptions.REPLICATES), recorder),
                runner.span(0, REPLICATES_SHARE));
        Replicates replicates = new Replicates(
                estimate.value(),
                estimate.tolerance(),
                draws,
                tuned.scaling(),
                tuned.scheme().populationValue(estimate));
        Diagnosis diagnosis = new Diagnosis(data);
        boolean varies = replicates.noteGaps(notes);
        if (varies) {
            diagnose(data, diagnosis);
        }
        IntervalMethods methods = new IntervalMethods(replicates, out.tails())
                .accelerated(own -> Influence.quick(estimate, units, stream, runner.span(REPLICATES_SHARE, 1), own)
                        .accelerationOrZero(own));
        BootstrapSummary.write(
                out.rows(data.sample().size()).with(tuned.tuning()), methods, types, notes, (interval, own) -> {
                    if (varies) {
                        diagnosis.check(interval, own);
                        checkSmoothness(data, replicates, interval, own);
                    }
                });
    }

    private Draws draw(Replicator job, Runner runner) {
        if (IntervalMethods.need(types, Support.OWN_ERRORS)) {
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
        if (interval.accuracy() == Accuracy.EXACT) {
            return;
        }
        if (scheme.generates() || scheme.drawsFewer()) {
            Unsmooth.checkTies(data, own);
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
            if (data.values().samples() == 1
                    && data.sample().size() < term.group().rows().length) {
                notes.remark("The series is joined across its missing rows.");
            }
        }
        ManyDimensions.check(selection.columns().size(), term.group().rows().length, notes);
    }
}
