package org.redraw.engine.regressionbootstrap;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.redraw.engine.Output;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.RegressionScheme;
import org.redraw.engine.inference.IntervalMethods;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.inference.Support;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.Refit;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.regression.Covariances;
import org.redraw.engine.regression.EffectBootstrap;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.regression.LostReplicates;
import org.redraw.engine.regression.RegressionPlan;
import org.redraw.engine.regression.Substitute;
import org.redraw.engine.regression.SurveyResults;
import org.redraw.engine.regression.SurveyVariance;
import org.redraw.engine.replicates.Draws;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.table.TableSpec;

/** Draws the replicates of all targets at once, and turns them into results. */
final class BootstrapResults {

    static final Map<Output, TableSpec> OUTPUTS = RegressionPlan.outputs(List.of(), List.of(EffectBootstrap.PIVOT));

    /** A deviation below this share of the noise in a standard error is 0. */
    private static final double TIE = 1e-3;

    private final GroupFit fit;
    private final ModelResampler resampling;
    private final List<IntervalType> intervals;
    private final List<Estimand> targets;
    private final double[][] values;
    /** Empty for a target that needs none. */
    private final double[][] errors;

    private final boolean inverts;
    private final boolean automatic;

    private BootstrapResults(GroupFit fit, ModelResampler resampling) {
        fit.requireMemory(resampling.count(), 2);
        this.fit = fit;
        this.resampling = resampling;
        IntervalRules rules = IntervalRules.plain(
                        (fit.isSurvey()
                                        ? RegressionScheme.SURVEY
                                        : fit.settings().get(RegressionBootstrapOptions.SCHEME))
                                .label(),
                        IntervalType.PERCENTILE)
                .and(Support.MEDIAN_BIAS)
                .and(Support.OWN_ERRORS);
        List<IntervalType> valid = (resampling instanceof PairDraws && !fit.isSurvey()
                        ? rules.and(Support.ACCELERATION)
                        : rules)
                .resolve(fit.settings().get(RegressionBootstrapOptions.INTERVAL), fit.notes());
        this.automatic = valid.contains(IntervalType.AUTOMATIC);
        this.intervals = valid.stream()
                .map(type -> type == IntervalType.AUTOMATIC ? IntervalType.STUDENTIZED : type)
                .distinct()
                .toList();
        this.targets = fit.targets();
        this.inverts =
                intervals.contains(IntervalType.STUDENTIZED) && targets.stream().anyMatch(resampling::inverts);
        this.values = new double[targets.size()][resampling.count()];
        this.errors = targets.stream()
                .map(target ->
                        new double[IntervalMethods.need(direct(target), Support.OWN_ERRORS) ? resampling.count() : 0])
                .toArray(double[][]::new);
    }

    /** The intervals that come from the replicates, not from inverting a test. */
    private List<IntervalType> direct(Estimand target) {
        return intervals.stream()
                .filter(type -> type != IntervalType.STUDENTIZED || resampling.usesPivots(target))
                .toList();
    }

    static void write(GroupFit fit, Supplier<ModelResampler> resampling) {
        if (fit.isSurvey()) {
            new SurveyVariance(fit)
                    .checkFit(
                            fit.settings().get(RegressionBootstrapOptions.SCHEME),
                            RegressionScheme.SURVEY,
                            RegressionScheme.WILD);
        }
        if (!fit.hasReplicateWeights()) {
            new BootstrapResults(fit, resampling.get()).write();
            return;
        }
        List<IntervalType> asked = fit.settings().get(RegressionBootstrapOptions.INTERVAL);
        IntervalRules.remarkOnOwn(
                asked.stream().filter(type -> type != IntervalType.STUDENTIZED).toList(), fit.notes());
        new SurveyResults(fit, asked.contains(IntervalType.AUTOMATIC)).write((row, name) -> {});
    }

    private void write() {
        resampling.checkFit();
        draw();
        int[] reported = fit.report(resampling.method(), this::report);
        Covariances.write(fit, reported, this::covariance);
    }

    /** Each replicate's value and standard error, as shards record them. */
    private void draw() {
        Recorder recorder = resampling.isEnumerated()
                ? Recorder.NONE
                : fit.run().recorder(targets.stream().map(fit::heading).toList());
        recorder.fill(
                IntStream.range(0, targets.size())
                        .mapToObj(index -> new Recorder.Series(values[index], errors[index]))
                        .toList(),
                fit.runner().span(0, drawingShare()),
                resampling.cost(),
                this::newWorker);
    }

    private double drawingShare() {
        return inverts ? 1 / (1 + 4.0 * targets.size()) : 1;
    }

    private double covariance(int first, int second) {
        return resampling.covariance(
                first, second, Covariances.between(values[first], values[second], resampling.isEnumerated()));
    }

    private Runner.Worker newWorker() {
        CoefficientDraw current = resampling.newReplicate();
        double[] moved = new double[fit.model().rank()];
        double[] spare = new double[moved.length];
        return replicate -> {
            double[] change = current.draw(replicate);
            fit.model().move(change, moved);
            for (int index = 0; index < targets.size(); index++) {
                Estimand target = targets.get(index);
                double deviation = current.determines(target)
                        ? resampling.stretch(index) * target.deviation(change, moved)
                        : Double.NaN;
                values[index][replicate] = target.estimate() + deviation;
                if (errors[index].length > 0) {
                    errors[index][replicate] = Double.isNaN(deviation)
                            ? Double.NaN
                            : resampling.stretch(index) * current.standardError(target.gradient(moved, spare));
                }
            }
        };
    }

    private void report(EstimandResult report, int index) {
        Estimand target = report.target();
        resampling.requireTarget(report);
        Replicates replicates = replicates(index);
        if (!(intervals.equals(List.of(IntervalType.STUDENTIZED))
                && report.substitutes().hasScore())) {
            fit.checks().requireSpread(report.sandwich(), replicates.standardError());
        }
        if (resampling instanceof PairDraws) {
            LostReplicates.ofDrawnRows(
                    target,
                    replicates,
                    fit.isSurvey() ? "Merge rare levels." : "Use the wild bootstrap, which keeps X fixed.",
                    report.notes());
        } else {
            report.notes().countUndefined(replicates.distribution().undefined(), resampling.count());
        }
        report.describe(ResultWriter.Spread.of(replicates), row -> {});
        IntervalMethods methods = new IntervalMethods(replicates, report.tails())
                .accelerated(notes -> influence(target).accelerationOrZero(notes));
        for (IntervalType type : intervals) {
            Optional<Substitute> substitute = type == IntervalType.STUDENTIZED ? substitute(report) : Optional.empty();
            if (substitute.isPresent()) {
                report.add(substitute.get());
                continue;
            }
            Notes notes = report.notes().copy();
            resampling.checkInterval(report, type, notes);
            if (direct(target).contains(type)) {
                report.add(methods, type, notes);
            } else {
                addInverted(report, index, notes);
            }
        }
        double[] deviations = replicates.deviations();
        double[] pivots = replicates.pivots();
        report.addReplicates(deviations, (row, each) -> row.number(EffectBootstrap.PIVOT, pivots[each]));
        report.showHistogram(target.name(), deviations);
    }

    private Replicates replicates(int index) {
        Estimand target = targets.get(index);
        double noise = fit.checks().noise(target);
        double[] own = values[index];
        double[] ownErrors = errors[index];
        // Exact ties and zeros keep 0/0 from becoming a pivot of any size.
        Arrays.setAll(own, each -> FloatingPoint.snap(own[each], target.estimate(), TIE * noise));
        Arrays.setAll(ownErrors, each -> FloatingPoint.snap(ownErrors[each], 0, noise));
        if (Arrays.stream(own).filter(Double::isFinite).limit(2).count() < 2) {
            throw new UndefinedException(
                    "The term is undefined in nearly every replicate. Use scheme 'wild', which keeps X fixed.");
        }
        double error = ownErrors.length > 0 ? resampling.standardError(target.gradient()) : Double.NaN;
        return new Replicates(
                target.estimate(), TIE * noise, new Draws(own, ownErrors, error, "", resampling.isEnumerated()));
    }

    private Optional<Substitute> substitute(EstimandResult report) {

        return fit.isSurvey()
                ? Optional.of(report.substitutes().forSurvey(report.standardError(), automatic))
                : fieller(report).or(() -> resampling.substitute(report, automatic));
    }

    private Optional<Substitute> fieller(EstimandResult report) {
        return automatic ? report.substitutes().forWeakDenominator() : Optional.empty();
    }

    private void addInverted(EstimandResult report, int index, Notes notes) {
        Runner runner = fit.runner().span(drawingShare(), 1).step(index, targets.size());
        report.addInverted(
                "studentized, by inversion",
                resampling.test(report.target(), runner),
                resampling.standardError(report.target().gradient()),
                "Use Webb's weights, more replicates or more clusters.",
                notes);
    }

    /** From the jackknife of the rows or clusters. */
    private Influence influence(Estimand target) {
        Buckets members = fit.units().members();
        Refit refit = fit.refit();
        double[] moved = new double[fit.model().rank()];
        double[] changes = new double[fit.units().count()];
        for (int unit = 0; unit < changes.length; unit++) {
            fit.runner().checkCancelled();
            refit.withoutUnit(fit.units(), members, unit);
            fit.model().move(refit.change(), moved);
            changes[unit] = target.deviation(refit, moved);
            if (Double.isNaN(changes[unit])) {
                throw new UndefinedException("BCa needs the term without '" + fit.unitLabel(unit) + "', where it is"
                        + " undefined. Use the studentized or the percentile interval.");
            }
        }
        return new Influence(fit.units(), changes, 0);
    }
}
