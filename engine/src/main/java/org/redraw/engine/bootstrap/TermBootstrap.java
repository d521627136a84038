package org.redraw.engine.bootstrap;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.columns.Sample;
import org.redraw.engine.columns.Selection;
import org.redraw.engine.columns.Term;
import org.redraw.engine.columns.Terms;
import org.redraw.engine.diagnosis.Dependence;
import org.redraw.engine.diagnosis.LongTail;
import org.redraw.engine.diagnosis.ManyDimensions;
import org.redraw.engine.diagnosis.SmallSample;
import org.redraw.engine.diagnosis.Subject;
import org.redraw.engine.diagnosis.Unsmooth;
import org.redraw.engine.diagnosis.WildValues;
import org.redraw.engine.inference.BootstrapReport;
import org.redraw.engine.inference.Replicated;
import org.redraw.engine.inference.ValidIntervals;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.replicates.RandomStream;
import org.redraw.engine.replicates.Recorder;
import org.redraw.engine.replicates.Runner;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Notes;
import org.redraw.engine.result.Run;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.scheme.Units;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.variation.Deletions;
import org.redraw.engine.variation.DirectQuantile;
import org.redraw.engine.variation.Replication;
import org.redraw.engine.variation.Shortcut;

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
    private final BootstrapReport report;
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
        String method = ValidIntervals.method(scheme, selection.strata().isPresent()) + family;
        this.report = new BootstrapReport(run, term.heading(), method, settings);
        this.types = ValidIntervals.of(settings.get(BootstrapOptions.INTERVAL), scheme, notes);
    }

    void analyse(Terms terms, Runner runner) {
        double value = Double.NaN;
        try {
            Sample sample = terms.extract(term, notes);
            Estimate estimate = Estimate.of(term.formula(), sample.values());
            value = estimate.value();
            resample(new Subject(sample, term.formula(), Units.of(sample)), estimate, runner);
        } catch (UndefinedException undefined) {
            for (IntervalType type : types) {
                report.undefined(type, notes, undefined, value);
            }
        }
    }

    private void resample(Subject subject, Estimate estimate, Runner runner) {
        Units units = subject.units();
        units.requireVariation(subject.sample(), notes);
        Recipe recipe = new Recipes(settings, estimate, units, notes).prepare(stream);
        Replication.Job job = new Replication.Job(
                estimate, units, recipe.scheme(), stream, settings.get(RunOptions.REPLICATES), recorder);
        Replication replication = replicate(job, runner.span(0, REPLICATES_SHARE));
        Replicated replicated = Replicated.of(
                new Replicated.Anchor(estimate.value(), estimate.tolerance()),
                recipe.scaling(),
                replication,
                recipe.scheme().populationValue(estimate));
        diagnose(subject, replicated);
        Notes unlessStudentized = unlessStudentized(subject);
        for (IntervalType type : types) {
            Notes own = notes.copy();
            if (type == IntervalType.BASIC && !scheme.generates() && !scheme.drawsFewer()) {
                Unsmooth.checkReflected(term.formula(), own);
            }
            if (type != IntervalType.STUDENTIZED) {
                own.addAll(unlessStudentized);
            }
            double acceleration = type == IntervalType.BCA
                    ? Deletions.quick(estimate, units, stream, runner.span(REPLICATES_SHARE, 1), own)
                            .accelerationOrZero(own)
                    : Double.NaN;
            TableBuilder.Row row = report.interval(
                    type, replicated, acceleration, own, limits -> limits.warnOfImpossibleEnds(estimate, own));
            recipe.tuning().accept(row.integer(Fields.ROWS, estimate.values().size()));
        }
        report.finish(replicated);
    }

    private Replication replicate(Replication.Job job, Runner runner) {
        if (types.contains(IntervalType.STUDENTIZED)) {
            return Replication.studentized(job, settings.get(BootstrapOptions.INNER_REPLICATES), runner);
        }
        // Users combine a group's results replicate by replicate, which is right only if they share their resamples.
        Optional<Shortcut> direct = alone && scheme == BootstrapScheme.ORDINARY
                ? DirectQuantile.of(job.estimate(), job.units())
                : Optional.empty();
        if (direct.isEmpty()) {
            return Replication.plain(job, runner);
        }
        notes.remark("The replicates are drawn from the quantile's exact bootstrap distribution, without resamples.");
        return Replication.by(direct.get(), job, runner);
    }

    /** The warnings that studentizing would answer. */
    private Notes unlessStudentized(Subject subject) {
        Notes warnings = new Notes();
        if (scheme == BootstrapScheme.PARAMETRIC) {
            SmallSample.checkFitted(subject, warnings);
        } else if (!scheme.hasBlocks()) {
            LongTail.check(subject, warnings);
        }
        return warnings;
    }

    private void diagnose(Subject subject, Replicated replicated) {
        Distribution distribution = replicated.distribution();
        notes.countUndefined(distribution.undefined(), settings.get(RunOptions.REPLICATES));
        if (distribution.isConstant()) {
            notes.warnOfEqualReplicates();
            return;
        }
        if (scheme != BootstrapScheme.PARAMETRIC) {
            SmallSample.check(subject, notes);
        }
        WildValues.check(subject, notes);
        if (!scheme.hasBlocks()) {
            Dependence.check(subject, notes);
        } else if (subject.sample().values().samples() == 1
                && subject.sample().size() < term.group().rows().length) {
            notes.remark("The series is joined across its missing rows.");
        }
        if (!scheme.generates() && !scheme.drawsFewer()) {
            Unsmooth.check(subject, distribution, notes);
        }
        ManyDimensions.check(selection.columns().size(), term.group().rows().length, notes);
    }
}
