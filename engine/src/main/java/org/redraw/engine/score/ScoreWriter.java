package org.redraw.engine.score;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.Metric;
import org.redraw.engine.inference.GuardedT;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.MetricIntervals;
import org.redraw.engine.inference.Multiplicity;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.option.ScoreOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.report.BootstrapSummary;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Sample;

/** Writes the results of one contest. */
final class ScoreWriter {
    private final Metric metric;
    private final Sample sample;
    private final double[] sizes;
    private final String method;
    private final ScoreChecks checks;
    private final Run run;

    ScoreWriter(Contest contest, ScoredRows rows, ScoreChecks checks, Run run) {
        this.metric = contest.metric();
        this.sample = rows.sampleFor(metric);
        this.sizes = sample.units().sums(row -> rows.weights()[row]);
        BootstrapScheme scheme = sample.isClustered() ? BootstrapScheme.CLUSTER : BootstrapScheme.ORDINARY;
        this.method = (rows.isSurvey() ? "survey bootstrap" : BootstrapSummary.method(scheme, sample.isStratified()))
                + (sample.units().samples() > 1 ? " within classes" : "");
        this.checks = checks;
        this.run = run;
    }

    /** An undefined result leaves its reason in the notes, for the differences that rest on it. */
    void attempt(Heading heading, Notes notes, Consumer<ResultWriter> analysis) {
        ResultWriter out = new ResultWriter(run, heading, method).rows(sample.observations());
        try {
            analysis.accept(out);
        } catch (UndefinedException undefined) {
            notes.warn(Concern.UNDEFINED, undefined.reason());
            out.add(Interval.NONE, notes);
        }
    }

    void model(ResultWriter out, ModelScore score, Notes notes) {
        MetricIntervals automatic = automatic(score, false);
        Interval preferred = score.trials().isPresent()
                ? MetricIntervals.ofShare(
                        metric, score.estimate(), score.trials().getAsDouble(), out.tails())
                : automatic.interval(out.tails(), score.mostDegrees());
        IntervalMethods methods = methods(out, score, automatic, out.tails()).preferring(own -> Optional.of(preferred));
        types().forEach(type -> add(out, methods, type, score, notes));
        finish(out, methods.replicates(), score);
    }

    /** The intervals and the adjusted p-values hold for all of so many comparisons at once. */
    void difference(ResultWriter out, ModelScore score, int comparisons, Notes notes) {
        MetricIntervals automatic = automatic(score, true);
        GuardedT test = automatic.guarded();
        Multiplicity family = Multiplicity.of(comparisons, out.tails().alternative());
        Tails tails = family.tails(out.tails());
        IntervalMethods methods =
                methods(out, score, automatic, tails).preferring(own -> Optional.of(automatic.interval(tails)));
        boolean simultaneous = comparisons > 1;

        for (IntervalType type : types()) {
            // BC and BCa invert no test, and equal replicates none either.
            double inverted = type == IntervalType.AUTOMATIC
                            || methods.replicates().distribution().isConstant()
                    ? Double.NaN
                    : methods.pValue(type, 0);
            double p = Double.isNaN(inverted) ? tails.studentP(test.statistic(0), test.degrees()) : inverted;
            String name = methods.of(type, new Notes()).name();
            for (TableBuilder.Row row : add(out, methods, type, score, notes)) {
                row.number(Fields.P_VALUE, p);
                if (Double.isNaN(inverted)) {
                    row.text(Gloss.TEST, GuardedT.NAME).number(Fields.TEST_STATISTIC, test.statistic(0));
                }
                if (simultaneous) {
                    row.number(Fields.ADJUSTED_P, family.adjust(p)).text(Fields.INTERVAL, name + ", simultaneous");
                }
            }
        }
        finish(out, methods.replicates(), score);
    }

    private List<IntervalType> types() {
        return run.settings().get(ScoreOptions.INTERVAL);
    }

    private MetricIntervals automatic(ModelScore score, boolean difference) {
        return new MetricIntervals(
                metric, difference, score.estimate(), score.reach(), sample.units(), score.sums(), sizes);
    }

    private static IntervalMethods methods(ResultWriter out, ModelScore score, MetricIntervals automatic, Tails tails) {
        out.estimate(score.estimate());
        return new IntervalMethods(
                        new Replicates(score.estimate(), score.tolerance(), Draws.of(score.replicates())), tails)
                .accelerated(own -> automatic.guarded().acceleration())
                .cutOffAt(automatic.lowest(), automatic.highest());
    }

    private List<TableBuilder.Row> add(
            ResultWriter out, IntervalMethods methods, IntervalType type, ModelScore score, Notes notes) {
        return out.add(methods, type, notes, (interval, own) -> {
            if (type == IntervalType.AUTOMATIC) {
                methods.replicates().remarkOnGaps(own);
                checks.checkAutomatic(interval, own);
            } else if (methods.replicates().noteGaps(own)) {
                checks.checkOther(interval, score, own);
            } else {
                own.remark("The automatic interval allows for mistakes that these rows happen not to show.");
            }
        });
    }

    private static void finish(ResultWriter out, Replicates replicates, ModelScore score) {
        out.list(score.replicates(), (row, replicate) -> {});
        out.show(rows -> out.histogram(
                out.heading().quantity().orElseThrow().name() + " of the resamples", replicates.distribution()));
    }
}
