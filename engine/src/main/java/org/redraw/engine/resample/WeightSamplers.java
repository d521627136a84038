package org.redraw.engine.resample;

import java.util.Optional;
import java.util.function.IntFunction;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.RowScheme;
import org.redraw.engine.diagnosis.SmallSample;
import org.redraw.engine.diagnosis.SurveyChecks;
import org.redraw.engine.inference.Support;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.report.BootstrapInference;
import org.redraw.engine.report.BootstrapSummary;
import org.redraw.engine.report.JackknifeInference;
import org.redraw.engine.report.KnownMethods;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.FixedReplicates;
import org.redraw.engine.scheme.Reweighting;

/** Sets up the schemes for counts and surveys. Their resamples keep every row, and give it another count or weight. */
final class WeightSamplers {
    private final Frame frame;
    private final Settings settings;
    private final RandomStream stream;
    private final Notes notes;
    private final Frame.Parts parts;
    private final Units units;

    WeightSamplers(Frame frame, Settings settings, RandomStream stream, Notes notes) {
        this.frame = frame;
        this.settings = settings;
        this.stream = stream;
        this.notes = notes;
        this.parts = frame.parts(notes);
        this.units = parts.units();
    }

    RowSampler sampler() {
        parts.sample().describe(notes);
        boolean draws = settings.get(ResampleOptions.SCHEME).purpose() == RowScheme.Purpose.BOOTSTRAP;
        if (units.survey().isEmpty()) {
            SmallSample.check(units, "row", notes);
            return draws ? countsDrawn() : fixed(units, false);
        }
        return draws && units.supplied().isEmpty() ? surveyDrawn() : surveyDeleted();
    }

    private RowSampler countsDrawn() {
        BootstrapInference inference = BootstrapInference.of(BootstrapScheme.ORDINARY);
        boolean accelerates = units.count() <= settings.get(ResampleOptions.ACCELERATION_GROUPS);
        return new RowSampler(
                BootstrapSummary.method(BootstrapScheme.ORDINARY, parts.sample().isStratified()),
                settings.get(RunOptions.REPLICATES),
                true,
                drawn(),
                accelerates ? inference : inference.without(Support.ACCELERATION),
                Optional.of(new RowSampler.Jackknifed(parts, false)).filter(any -> accelerates));
    }

    private RowSampler surveyDrawn() {
        int degrees = (int) Math.round(units.effectiveDegrees());
        return new RowSampler(
                KnownMethods.survey(parts.sample().isStratified(), degrees),
                settings.get(RunOptions.REPLICATES),
                true,
                drawn(),
                BootstrapInference.ofSurvey(degrees));
    }

    private RowSampler surveyDeleted() {
        boolean random = settings.get(ResampleOptions.SCHEME) == RowScheme.DELETE_A_GROUP
                && !parts.sample().isClustered()
                && units.supplied().isEmpty();
        Units deleted =
                random ? units.grouped(settings.get(JackknifeOptions.RANDOM_GROUPS), stream.generator(0)) : units;
        SurveyChecks.checkDegrees(deleted, "Use the scheme 'survey'.", notes);
        return fixed(deleted, random);
    }

    private RowSampler fixed(Units deleted, boolean random) {
        FixedReplicates fixed = new FixedReplicates(deleted);
        return new RowSampler(
                fixed.method(random),
                fixed.count(),
                random,
                frame.fixedReplicates(new Frame.Parts(parts.sample(), deleted)),
                JackknifeInference.of(deleted));
    }

    private IntFunction<RowMap> drawn() {
        Reweighting scheme = Reweighting.of(units);
        return replicate -> frame.reweighed(parts, factors -> scheme.count(stream.generator(replicate), factors));
    }
}
