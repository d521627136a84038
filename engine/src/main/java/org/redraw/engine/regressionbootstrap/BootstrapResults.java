package org.redraw.engine.regressionbootstrap;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.redraw.engine.Output;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.estimand.Target;
import org.redraw.engine.interval.End;
import org.redraw.engine.interval.Intervals;
import org.redraw.engine.interval.Limits;
import org.redraw.engine.interval.Tails;
import org.redraw.engine.inversion.LinearTest;
import org.redraw.engine.linear.Buckets;
import org.redraw.engine.linear.Refit;
import org.redraw.engine.linear.Vectors;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.regression.Covariances;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.regression.RegressionPlan;
import org.redraw.engine.regression.TermReport;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.replicates.Normal;
import org.redraw.engine.replicates.Recorder;
import org.redraw.engine.replicates.Runner;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Notes;
import org.redraw.engine.statistic.Rounding;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;

/** Draws the replicates of all targets at once, and turns them into results. */
final class BootstrapResults {
    private static final ColumnSpec PIVOT = Fields.number("Studentized Value");

    static final Map<Output, TableSpec> OUTPUTS = RegressionPlan.outputs(List.of(), List.of(PIVOT));

    /** A deviation below this share of the noise in a standard error is 0. */
    private static final double TIE = 1e-3;

    private final GroupFit fit;
    private final Resampling resampling;
    private final List<IntervalType> intervals;
    private final List<Target> targets;
    private final double[][] deviations;
    /** Empty for a target that needs none. */
    private final double[][] pivots;

    private final boolean inverts;

    BootstrapResults(GroupFit fit, Resampling resampling) {
        fit.requireMemory(resampling.count(), 2);
        this.fit = fit;
        this.resampling = resampling;
        this.intervals = fit.settings().get(RegressionBootstrapOptions.INTERVAL);
        this.targets = fit.targets();
        boolean studentized = intervals.contains(IntervalType.STUDENTIZED);
        this.inverts = studentized && targets.stream().anyMatch(resampling::inverts);
        this.deviations = new double[targets.size()][resampling.count()];
        this.pivots = targets.stream()
                .map(target -> new double[studentized && !resampling.inverts(target) ? resampling.count() : 0])
                .toArray(double[][]::new);
    }

    void write() {
        resampling.checkFit();
        draw();
        int[] reported = fit.report(resampling.method(), this::report);
        Covariances.write(fit, reported, this::covariance);
    }

    /** The workers write each replicate's value and standard error, as shards record them; these are converted in place. */
    private void draw() {
        Recorder recorder = resampling.isEnumerated()
                ? Recorder.NONE
                : fit.run().recorder(targets.stream().map(fit::heading).toList());
        recorder.fill(
                IntStream.range(0, targets.size())
                        .mapToObj(index -> new Recorder.Series(deviations[index], pivots[index]))
                        .toList(),
                fit.runner().span(0, drawingShare()),
                resampling.cost(),
                this::newWorker);
        for (int index = 0; index < targets.size(); index++) {
            double estimate = targets.get(index).estimate();
            double noise = fit.checks().noise(targets.get(index));
            double[] own = deviations[index];
            double[] errors = pivots[index];
            // Exact zeros keep ties with the estimate, and keep 0/0 from becoming a pivot of any size.
            Arrays.setAll(own, each -> Rounding.snap(own[each] - estimate, 0, TIE * noise));
            Arrays.setAll(errors, each -> own[each] == 0 ? 0 : own[each] / Rounding.snap(errors[each], 0, noise));
        }
    }

    private double drawingShare() {
        return inverts ? 1 / (1 + 4.0 * targets.size()) : 1;
    }

    private double covariance(int first, int second) {
        return Covariances.between(deviations[first], deviations[second], resampling.isEnumerated());
    }

    private Runner.Worker newWorker() {
        Replicate current = resampling.newReplicate();
        double[] moved = new double[fit.model().rank()];
        double[] spare = new double[moved.length];
        return replicate -> {
            double[] change = current.draw(replicate);
            fit.model().move(change, moved);
            for (int index = 0; index < targets.size(); index++) {
                Target target = targets.get(index);
                double deviation = current.determines(target) ? target.deviation(change, moved) : Double.NaN;
                deviations[index][replicate] = target.estimate() + deviation;
                if (pivots[index].length > 0) {
                    pivots[index][replicate] =
                            Double.isNaN(deviation) ? Double.NaN : current.standardError(target.gradient(moved, spare));
                }
            }
        };
    }

    private void report(TermReport report, int index) {
        Target target = report.target();
        resampling.checkTarget(target, report.notes());
        Distribution spread = new Distribution(deviations[index]);
        if (spread.size() < 2) {
            throw new UndefinedException(
                    "The term is undefined in nearly every replicate. Use scheme 'wild', which keeps X fixed.");
        }
        double standardError = Math.sqrt(covariance(index, index));
        fit.checks().requireSpread(target, standardError);
        report.notes().countUndefined(spread.undefined(), resampling.count());
        if (spread.undefined() > 0 && resampling instanceof PairDraws && target.isLinear()) {
            report.notes()
                    .warn("Those resamples lack a level of a factor, or cannot tell two predictors apart. The wild"
                            + " bootstrap keeps X fixed.");
        }
        report.describe(new TermReport.Resampled(
                spread.meanMinus(0),
                standardError,
                resampling.count(),
                spread.undefined(),
                !resampling.isEnumerated(),
                row -> {}));
        for (IntervalType type : intervals) {
            if (type == IntervalType.STUDENTIZED && resampling.inverts(target)) {
                addInverted(report, index);
                continue;
            }
            Notes notes = report.notes().copy();
            try {
                Limits limits = limits(type, report, index, spread).shifted(target.estimate());
                if (!resampling.isEnumerated()) {
                    limits.warnOfExtremeEnds(spread.size(), notes);
                }
                warnOfOpenEnds(limits, report.tails(), notes);
                report.add(type.label(), List.of(limits), pValue(type, report, index, spread), notes);
            } catch (UndefinedException undefined) {
                notes.warn(String.valueOf(undefined.getMessage()));
                report.add(type.label(), List.of(), Double.NaN, notes);
            }
        }
        double[] own = pivots[index];
        report.addReplicates(
                deviations[index], (row, each) -> row.number(PIVOT, own.length > 0 ? own[each] : Double.NaN));
        report.showHistogram(target.name(), deviations[index]);
    }

    private static void warnOfOpenEnds(Limits limits, Tails tails, Notes notes) {
        if (!limits.isBounded(tails)) {
            notes.warn(
                    "Too many replicates have a standard error of 0, so the studentized interval is unbounded. Use the"
                            + " percentile interval, or more rows.");
        }
    }

    private void addInverted(TermReport report, int index) {
        Runner runner = fit.runner().span(drawingShare(), 1).step(index, targets.size());
        report.addInverted(
                "studentized, by inversion",
                resampling.test(report.target(), runner),
                resampling.standardError(report.target().gradient()),
                "It takes more patterns of weights: Webb's, more replicates or more clusters.");
    }

    /** Around 0, not around the estimate. */
    private Limits limits(IntervalType type, TermReport report, int index, Distribution spread) {
        Tails tails = report.tails();
        return switch (type) {
            case NORMAL ->
                tails.limits(probability -> End.exact(
                        Normal.quantile(probability) * Math.sqrt(covariance(index, index)) - spread.meanMinus(0)));
            case BASIC -> Intervals.basic(0, spread, tails);
            case PERCENTILE -> Intervals.percentile(spread, tails);
            case BC -> Intervals.bca(0, 0, spread, tails);
            case BCA -> Intervals.bca(0, acceleration(report.target()), spread, tails);
            case STUDENTIZED -> {
                Distribution studentized = new Distribution(pivots[index]);
                if (studentized.size() < 2) {
                    throw new UndefinedException(
                            "The replicates have no standard errors of their own. Use the percentile interval.");
                }
                yield Intervals.studentized(
                        0, resampling.standardError(report.target().gradient()), studentized, tails);
            }
        };
    }

    /** That of the test which the interval inverts; BC and BCa have none. */
    private double pValue(IntervalType type, TermReport report, int index, Distribution spread) {
        double error = Math.sqrt(covariance(index, index));
        return switch (type) {
            case NORMAL -> report.pValue((report.distance() - spread.meanMinus(0)) / error, Normal::cumulative);
            case BASIC -> countedP(report, deviations[index], 1 / error, error);
            case PERCENTILE -> countedP(report, deviations[index], -1 / error, error);
            case STUDENTIZED ->
                countedP(
                        report,
                        pivots[index],
                        1,
                        resampling.standardError(report.target().gradient()));
            case BC, BCA -> Double.NaN;
        };
    }

    private double countedP(TermReport report, double[] replicates, double factor, double unit) {
        double[] scaled = replicates.clone();
        Vectors.scale(scaled, factor);
        return LinearTest.ofPivots(scaled, resampling.isEnumerated())
                .pValue(report.distance() / unit, report.tails().alternative())
                .value();
    }

    /** From the jackknife of the rows or clusters. */
    private double acceleration(Target target) {
        Buckets members = fit.units().members();
        Refit refit = fit.refit();
        double[] moved = new double[fit.model().rank()];
        double[] influence = new double[fit.units().count()];
        for (int unit = 0; unit < influence.length; unit++) {
            fit.runner().checkCancelled();
            refit.without(members.rows(), members.start(unit), members.start(unit + 1));
            fit.model().move(refit.change(), moved);
            influence[unit] = target.isDeterminedBy(refit) ? -target.deviation(refit.change(), moved) : Double.NaN;
            if (Double.isNaN(influence[unit])) {
                throw new UndefinedException(
                        "BCa needs the term without '" + fit.units().label(unit) + "', where it is"
                                + " undefined. Use the studentized or the percentile interval.");
            }
        }
        Distribution jackknife = new Distribution(influence);
        double scale = jackknife.max() - jackknife.min();
        return scale == 0
                ? 0
                : jackknife.moment(3, scale)
                        / Math.pow(jackknife.moment(2, scale), 1.5)
                        / (6 * Math.sqrt(influence.length));
    }
}
