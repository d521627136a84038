package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.replicates.Recorder;
import org.redraw.engine.result.Notes;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.variation.Replication;

/**
 * Bias, standard error and intervals.
 *
 * @param like the scheme whose intervals are valid here
 * @param scheme its name in notes
 * @param tuning fills the scheme's own column in the summary
 */
public record BootstrapInference(
        BootstrapScheme like, String scheme, Scaling scaling, Consumer<TableBuilder.Row> tuning) implements Inference {
    private static final double LARGEST_ATOM = 0.2;
    private static final int FEWEST_TO_JUDGE = 50;

    public static BootstrapInference of(BootstrapScheme scheme) {
        return new BootstrapInference(scheme, scheme.label(), Scaling.NONE, row -> {});
    }

    /** Whether BCa will run, so that a jackknife is worth its cost. */
    public boolean needsAcceleration(Settings settings) {
        return types(settings, new Notes()).contains(IntervalType.BCA);
    }

    private List<IntervalType> types(Settings settings, Notes notes) {
        return ValidIntervals.of(settings.get(BootstrapOptions.INTERVAL), like, scheme, notes);
    }

    @Override
    public void report(List<Outcome> outcomes, Reporting to) {
        to.each(outcomes, outcome -> {
            Notes notes = outcome.notes();
            List<IntervalType> types = types(to.settings(), notes);
            if (outcome.acceleration().isEmpty() && types.contains(IntervalType.BCA)) {
                notes.remark("BCa needs an acceleration, which is not given; the BC interval replaces it.");
                types = types.stream()
                        .map(type -> type == IntervalType.BCA ? IntervalType.BC : type)
                        .distinct()
                        .toList();
            }
            Replicated replicated = replicated(outcome, to.settings());
            diagnose(replicated, notes);
            BootstrapReport report = new BootstrapReport(to.run(), outcome.heading(), to.method(), to.settings());
            for (IntervalType type : types) {
                Notes own = notes.copy();
                double acceleration = type == IntervalType.BCA
                        ? outcome.acceleration().orElseThrow().applyAsDouble(own)
                        : Double.NaN;
                tuning.accept(report.interval(type, replicated, acceleration, own, limits -> {}));
            }
            report.finish(replicated);
        });
    }

    private Replicated replicated(Outcome outcome, Settings settings) {
        Replicated.Anchor anchor = outcome.anchor();
        double[] values = outcome.snapped(anchor);
        String source = "the column '" + settings.get(SummaryOptions.STD_ERROR).orElse("") + "'";
        Replication replication =
                Replication.given(new Recorder.Series(values, outcome.series().errors()), outcome.error(), source);
        if (like != BootstrapScheme.MOVING_BLOCK) {
            return Replicated.of(anchor, scaling, replication, anchor.value());
        }
        outcome.notes()
                .remark(
                        "Moving blocks draw the ends of a series too rarely, so the replicates are centred on the estimate"
                                + " and show no bias. Circular blocks do show it.");
        double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(anchor.value());
        return Replicated.of(anchor, new Scaling(1, Double.NaN), replication, mean);
    }

    private static void diagnose(Replicated replicated, Notes notes) {
        Distribution distribution = replicated.distribution();
        notes.countUndefined(distribution.undefined(), replicated.replication().values().length);
        if (distribution.isConstant()) {
            notes.warnOfEqualReplicates();
        } else if (distribution.size() >= FEWEST_TO_JUDGE) {
            if (distribution.largestAtom() > LARGEST_ATOM) {
                notes.warn("Unsmooth statistic: " + Math.round(100 * distribution.largestAtom())
                        + "% of the replicates have one"
                        + " value, so the interval is rough. For a min or max, use the m-out-of-n scheme.");
            }
            if (Math.abs(replicated.bias()) > distribution.sd()) {
                notes.warn(
                        "The bias exceeds the standard error, so no interval is reliable. A statistic that reacts to repeated rows"
                                + " does that, such as a model's score; for a score, use the scheme 'out-of-bag'.");
            }
        }
    }
}
