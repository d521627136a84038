package org.redraw.engine.bootstrap;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.diagnosis.Dependence;
import org.redraw.engine.diagnosis.LongTail;
import org.redraw.engine.diagnosis.ManyDimensions;
import org.redraw.engine.diagnosis.SmallSample;
import org.redraw.engine.diagnosis.Unsmooth;
import org.redraw.engine.diagnosis.WildValues;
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
        diagnose(data, replicates);
        Notes unlessStudentized = unlessStudentized(data);
        IntervalMethods methods = new IntervalMethods(replicates, out.tails())
                .accelerated(own -> Influence.quick(estimate, units, stream, runner.span(REPLICATES_SHARE, 1), own)
                        .accelerationOrZero(own));
        BootstrapSummary.write(
                out.rows(data.sample().size()).with(tuned.tuning()), methods, types, notes, (interval, own) -> {
                    if (interval.name().equals(IntervalType.BASIC.label())
                            && !scheme.generates()
                            && !scheme.drawsFewer()) {
                        Unsmooth.checkReflected(term.spec(), own);
                    }
                    if (!interval.name().equals(IntervalType.STUDENTIZED.label())) {
                        own.addAll(unlessStudentized);
                    }
                    interval.pieces()
                            .forEach(limits -> limits.warnOfImpossibleEnds(
                                    term.spec(), data.values().samples(), own));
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

    /** The warnings that studentizing would answer. */
    private Notes unlessStudentized(TermData data) {
        Notes warnings = new Notes();
        if (scheme == BootstrapScheme.PARAMETRIC) {
            SmallSample.checkFitted(data, warnings);
        } else if (!scheme.hasBlocks()) {
            LongTail.check(data, warnings);
        }
        return warnings;
    }

    private void diagnose(TermData data, Replicates replicates) {
        if (!replicates.noteGaps(notes)) {
            return;
        }
        if (scheme != BootstrapScheme.PARAMETRIC) {
            SmallSample.check(data, notes);
        }
        WildValues.check(data, notes);
        if (!scheme.hasBlocks()) {
            Dependence.check(data, notes);
        } else if (data.sample().values().samples() == 1
                && data.sample().size() < term.group().rows().length) {
            notes.remark("The series is joined across its missing rows.");
        }
        if (!scheme.generates() && !scheme.drawsFewer()) {
            Unsmooth.check(data, replicates.distribution(), notes);
        }
        ManyDimensions.check(selection.columns().size(), term.group().rows().length, notes);
    }
}
