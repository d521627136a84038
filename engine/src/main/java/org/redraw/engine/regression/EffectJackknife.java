package org.redraw.engine.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.choice.RegressionJackknifeScheme;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.RegressionJackknifeOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.scheme.FixedReplicates;

/** Refits the model without each row or cluster, or with a survey's fixed replicate weights. */
public final class EffectJackknife {

    /** Among more rows, one of less leverage is deleted to first order, so that the time stays linear. */
    private static final int MOST_REFITS = 2000;

    private static final double SMALL_LEVERAGE = 0.01;

    private final GroupFit fit;
    private final ModelEffects effects;
    private final FixedReplicates replicates;
    private final int count;
    private final EffectDraws draws;

    private EffectJackknife(GroupFit fit) {
        this.fit = fit;
        this.effects = fit.effects();
        this.replicates = new FixedReplicates(fit.units());
        this.count = replicates.count();
        this.draws = new EffectDraws(fit, effects, count, false);
    }

    /** Refuses what has no meaning without a single least-squares fit. */
    public static void check(Settings settings) {
        if (settings.get(FitterOptions.MODEL) == ModelType.QUANTILE) {
            throw new InputException(
                    "The jackknife gives no valid standard error for the model 'quantile', whose fit moves in jumps. Use Regression Bootstrap.");
        }
        if (settings.get(RegressionJackknifeOptions.SCHEME) == RegressionJackknifeScheme.HINKLEY) {
            throw new InputException("Scheme 'hinkley' serves a single least-squares fit, so it has no meaning for "
                    + RegressionPlan.refitted(settings) + ". Set option " + RegressionJackknifeOptions.SCHEME
                    + " to 'ordinary'.");
        }
    }

    public static void write(GroupFit fit) {
        new EffectJackknife(fit).write();
    }

    private void write() {
        if (fit.isSurvey()) {
            new SurveyVariance(fit)
                    .checkFit(
                            fit.settings().get(RegressionJackknifeOptions.SCHEME),
                            RegressionJackknifeScheme.DELETE_A_GROUP,
                            RegressionJackknifeOptions.SCHEME.defaultValue());
        }
        draws.draw(false, this::fill);
        String scheme = fit.isSurvey() ? replicates.method() : plainScheme();
        EffectResult.report(fit, effects, scheme, this::report, this::covariance);
    }

    private String plainScheme() {
        IntervalRules.remarkOnOwn(fit.settings().get(IntervalOptions.INTERVAL), fit.notes());
        if (fit.settings().get(RegressionJackknifeOptions.SCHEME) == RegressionJackknifeScheme.WEIGHTED) {
            fit.notes()
                    .remark("Wu's weights have no meaning for " + RegressionPlan.refitted(fit.settings())
                            + "; the ordinary jackknife replaces them.");
        }
        long linearized = IntStream.range(0, count).filter(this::isLinearized).count();
        if (linearized > 0) {
            fit.notes()
                    .remark("The change without each of " + linearized
                            + " rows of small leverage is taken to first order.");
        }
        return (fit.isClustered() ? RegressionJackknifeScheme.DELETE_A_CLUSTER : RegressionJackknifeScheme.ORDINARY)
                .label();
    }

    private boolean isLinearized(int unit) {
        return !fit.isSurvey()
                && !fit.isClustered()
                && count > MOST_REFITS
                && fit.model().leverage(unit) < SMALL_LEVERAGE;
    }

    private boolean fill(int replicate, double[] factors) {
        if (isLinearized(replicate)) {
            return false;
        }
        replicates.factors(replicate, factors);
        return true;
    }

    private double centre(int index) {
        return fit.isSurvey() ? effects.all().get(index).estimate() : Vectors.mean(draws.values(index));
    }

    private double covariance(int first, int second) {
        double firstCentre = centre(first);
        double secondCentre = centre(second);
        return IntStream.range(0, count)
                .mapToDouble(each -> replicates.coefficient(each)
                        * (draws.values(first)[each] - firstCentre)
                        * (draws.values(second)[each] - secondCentre))
                .sum();
    }

    private void report(EffectResult result) {
        int index = result.index();
        double estimate = result.effect().estimate();
        double[] values = draws.values(index);
        double[] influences = result.effect().influences(fit.model().size());
        IntStream.range(0, count)
                .filter(this::isLinearized)
                .forEach(row -> values[row] =
                        estimate - influences[row] / (1 - fit.model().leverage(row)));
        draws.noteGaps(index, result.notes());
        int[] gaps = IntStream.range(0, count)
                .filter(each -> !Double.isFinite(values[each]))
                .toArray();
        double error = gaps.length > 0 ? Double.NaN : Math.sqrt(covariance(index, index));
        double bias = fit.isSurvey() || count > MOST_REFITS || gaps.length > 0
                ? Double.NaN
                : (count - 1) * (centre(index) - estimate);
        result.describe(new ResultWriter.Spread(bias, error, count, gaps.length, false));
        if (gaps.length == 0) {
            result.add(effects.substitute(result).orElseGet(() -> effects.student(result, error)));
        } else {
            addDespite(gaps, result);
        }
        result.out()
                .list(values, (row, each) -> describe(row, each, estimate - (count - 1) * (values[each] - estimate)));
        if (gaps.length == 0) {
            double[] changes =
                    Arrays.stream(values).map(value -> value - estimate).toArray();
            double unit = fit.isSurvey() ? Double.POSITIVE_INFINITY : error;
            result.out()
                    .show(rows ->
                            Deleted.figure(fit, result.effect().heading(), rows, fit::replicateLabel, changes, unit));
        }
    }

    /** A likelihood has an interval of its own, unless a survey's replicates have to stretch it. */
    private void addDespite(int[] gaps, EffectResult result) {
        String cause = "The term has no finite value without "
                + Notes.some(Arrays.stream(gaps)
                        .mapToObj(each -> "'" + fit.replicateLabel(each) + "'")
                        .toList()) + ", so the jackknife gives it no standard error. Merge rare levels";
        if (!fit.fitter().method().type().hasLink()) {
            throw new UndefinedException(cause + ".");
        }
        result.notes().warn(Concern.SEPARATION, cause + ", or set option " + FitterOptions.FIRTH + ".");
        result.add(effects.substitute(result)
                .filter(own -> !fit.isSurvey())
                .orElseThrow(() -> new UndefinedException("There is no interval.")));
    }

    private void describe(TableBuilder.Row row, int replicate, double pseudoValue) {
        if (fit.run().table(Output.REPLICATES).has(Deleted.LABEL)) {
            row.text(Deleted.LABEL, fit.replicateLabel(replicate));
        }
        if (!fit.isSurvey()) {
            row.number(Deleted.WEIGHT, 1.0 / count)
                    .number(Deleted.PSEUDO_VALUE, pseudoValue)
                    .number(
                            Deleted.LEVERAGE,
                            fit.isClustered() ? Double.NaN : fit.model().leverage(replicate));
        }
    }
}
