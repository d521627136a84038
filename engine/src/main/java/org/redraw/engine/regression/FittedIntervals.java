package org.redraw.engine.regression;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.fit.FitMethod;
import org.redraw.engine.fit.Fitter;
import org.redraw.engine.fit.LikelihoodFit;
import org.redraw.engine.fit.MarginalEffect;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.WidenedT;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;

/** Which interval keeps its level for each of the {@link FittedEffects}, and those that stand in for the scheme's own. */
final class FittedIntervals {
    /** With fewer events or degrees of freedom behind a term, resamples cannot show how its standard error varies. */
    private static final double FEWEST_EVENTS = 30;

    private static final double FEWEST_DEGREES = 15;

    /** A marginal effect whose replicates vary so many times more than its coefficients explain has no useful profile. */
    private static final double LARGEST_FREE_PART = 1.5;

    /** With more, a logistic term's standard error hardly varies, so studentizing would only double the time. */
    private static final double AMPLE_EVENTS = 300;

    /** Of the likelihood's standard error. The replicates show less only under separation. */
    private static final double LEAST_ERROR_SHARE = 0.6;

    private final GroupFit fit;
    private final Fitter fitter;
    private final FitMethod method;
    private final List<Estimand> targets;

    /** Their indices follow those of the targets. */
    private final List<MarginalEffect> margins;

    FittedIntervals(GroupFit fit, List<MarginalEffect> margins) {
        this.fit = fit;
        this.fitter = fit.fitter();
        this.method = fitter.method();
        this.targets = fit.targets();
        this.margins = margins;
    }

    IntervalType suited(int index, ModelEffect effect) {
        if (index >= targets.size() || !(fitter.whole() instanceof LikelihoodFit whole) || method.firth()) {
            return IntervalType.PERCENTILE;
        }
        boolean isAmple = method.type() == ModelType.LOGISTIC
                && !fit.isClustered()
                && fit.settings().get(ModelOptions.WEIGHTS).isEmpty()
                && targets.get(index).isLinear()
                && events(effect.levers().get(0).sandwich(), whole) > AMPLE_EVENTS;
        return isAmple ? IntervalType.BASIC : IntervalType.STUDENTIZED;
    }

    Optional<Substitute> substitute(EffectResult result) {
        if (result.index() < targets.size()) {
            Optional<Substitute> fieller =
                    new Substitutes(fit, targets.get(result.index()), result.sandwich()).forWeakDenominator();
            if (fieller.isPresent()) {
                return fieller;
            }
        }
        double lean = lean(result);
        if (lean != 0) {
            ModelEffect effect = result.effect();
            WidenedT widened = new WidenedT(
                    effect.estimate(),
                    error(result),
                    result.degrees(),
                    fit.model().sigma() * classicalError(result),
                    lean);
            return Optional.of(Substitute.of(widened, effect.nullValue(), result.tails()));
        }
        if (fitter.whole() instanceof LikelihoodFit whole && (method.firth() || isThin(result))) {
            return Optional.of(profile(result, whole));
        }
        boolean hasOwn =
                method.type() == ModelType.QUANTILE || (method.type().hasLink() && result.index() < targets.size());
        return hasOwn
                ? Optional.empty()
                : Optional.of(result.student(Math.max(result.standardError(), result.robustError())));
    }

    boolean isThin(EffectResult result) {
        return fitter.whole() instanceof LikelihoodFit whole
                && (result.degrees() < FEWEST_DEGREES || events(result.sandwich(), whole) < FEWEST_EVENTS);
    }

    /** From the inverse information: the likelihood's, or that of errors which are alike in all rows. */
    double classicalError(EffectResult result) {
        return result.sandwich().length()
                * (method.type().hasLink() ? 1 : fit.model().sigma());
    }

    /** The inverse of the estimate's kurtosis. For two groups it is about the smallest count in their table. */
    private double events(Sandwich term, LikelihoodFit whole) {
        double[] weights = term.weights();
        return 1
                / IntStream.range(0, weights.length)
                        .mapToDouble(row ->
                                Math.pow(weights[row], 4) / fit.model().count(row) / method.slope(whole.predict(row)))
                        .filter(Double::isFinite)
                        .sum();
    }

    /** A small group's counts look tame just when it lacks their rare large values. 0 unless that is a danger. */
    private double lean(EffectResult result) {
        if (!fit.isOverdispersed() || method.firth()) {
            return 0;
        }
        // A group whose mean is low by chance seems to carry less of a marginal effect, but not of its coefficient.
        Stream<Sandwich> coefficients = result.index() < targets.size()
                ? Stream.empty()
                : margins.get(result.index() - targets.size())
                        .coefficients()
                        .mapToObj(index ->
                                fit.checks().sandwich(targets.get(index).gradient()));
        return Stream.concat(Stream.of(result.sandwich()), coefficients)
                .mapToDouble(fit.shape()::lean)
                .filter(lean -> lean != 0)
                .findFirst()
                .orElse(0);
    }

    /** The sandwich of a marginal effect holds the predictors fixed, though they can make most of its error. */
    private double error(EffectResult result) {
        return result.index() >= targets.size() && result.standardError() > result.robustError()
                ? result.standardError()
                : result.robustError();
    }

    private Substitute profile(EffectResult result, LikelihoodFit whole) {
        ModelEffect effect = result.effect();
        int index = result.index();
        double classical = classicalError(result);
        // Counts and outcomes that seem to vary less than their model says do so by chance, mostly.
        boolean hasScale = fitter.leastSquares().design().hasWholeResponse();
        if (hasScale && method.firth() && result.standardError() < LEAST_ERROR_SHARE * classical) {
            result.notes()
                    .warn(
                            Concern.SEPARATION,
                            "No resample shows an outcome that the rows behind this term lack, so its standard error is far too small. Report the interval, which does not rest on it.");
        }
        double error = error(result);
        if (error > LARGEST_FREE_PART * Math.max(result.robustError(), hasScale ? classical : 0)) {
            return result.student(error);
        }
        double stretch = Math.max(hasScale ? 1 : 0, error / classical);
        ProfileInterval.Curve curve = (held, distance) -> index >= targets.size()
                ? margins.get(index - targets.size()).value(held)
                : effect.estimate()
                        + (targets.get(index).isLinear()
                                ? distance
                                : targets.get(index).deviation(new double[0], held.coefficients()));
        ProfileInterval profile =
                new ProfileInterval(whole.holding(effect.levers().get(0).gradient()), curve, classical, stretch);
        double degrees = result.degrees();
        Substitute wald = result.student(classical * stretch);
        double statistic = profile.statistic(effect.estimate(), effect.nullValue());
        return limits(result, profile, wald)
                .map(limits -> new Substitute(
                        Interval.of(method.firth() ? "penalized profile likelihood" : "profile likelihood", limits),
                        Double.isNaN(statistic) ? wald.pValue() : result.tails().studentP(statistic, degrees),
                        (method.firth()
                                        ? "The interval"
                                        : "Few events or " + fit.unitNoun() + "s carry this term, so the interval")
                                + " inverts the likelihood-ratio test, on " + Notes.rounded(degrees)
                                + " degrees of freedom"
                                + (Notes.rounded(stretch).equals("1")
                                        ? "."
                                        : " and for " + Notes.rounded(stretch)
                                                + " times the model's own standard error.")))
                .orElse(wald);
    }

    /** Empty unless they hold the estimate: a marginal effect need not move one way along the profile. */
    private Optional<Limits> limits(EffectResult result, ProfileInterval profile, Substitute wald) {
        double estimate = result.effect().estimate();
        int margin = result.index() - targets.size();
        boolean isSlope = margin >= 0 && !margins.get(margin).isStep();
        return profile.limits(result.degrees(), result.tails())
                .map(limits ->
                        isSlope ? reaching(limits, wald.interval().pieces().get(0), estimate) : limits)
                .filter(limits -> limits.lower().value() <= estimate
                        && estimate <= limits.upper().value());
    }

    /** A mean slope levels off along the profile as the chances saturate, so its end away from 0 reaches Student's at least. */
    private static Limits reaching(Limits profile, Limits student, double estimate) {
        double lower = profile.lower().value();
        double upper = profile.upper().value();
        return estimate > 0
                ? Limits.exact(lower, Math.max(upper, student.upper().value()))
                : Limits.exact(Math.min(lower, student.lower().value()), upper);
    }
}
