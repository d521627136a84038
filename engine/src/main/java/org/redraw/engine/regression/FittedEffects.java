package org.redraw.engine.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.diagnosis.TermDiagnosis;
import org.redraw.engine.fit.Fit;
import org.redraw.engine.fit.FitMethod;
import org.redraw.engine.fit.FitState;
import org.redraw.engine.fit.Fitter;
import org.redraw.engine.fit.IteratedFit;
import org.redraw.engine.fit.LikelihoodFit;
import org.redraw.engine.fit.MarginalEffect;
import org.redraw.engine.fit.QuantileFit;
import org.redraw.engine.fit.SmoothFit;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.WidenedT;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.CrossProducts;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.ModelMatrix;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.table.Table;

/** The coefficients and functions of a model that is not least squares, and with a link its ratios and marginal effects. */
final class FittedEffects implements ModelEffects {
    private static final String MARGINAL = "average marginal effect";

    /** With fewer events or degrees of freedom behind a term, resamples cannot show how its standard error varies. */
    private static final double FEWEST_EVENTS = 30;

    private static final double FEWEST_DEGREES = 15;

    /** A marginal effect whose replicates vary so many times more than its coefficients explain has no useful profile. */
    private static final double LARGEST_FREE_PART = 1.5;

    /** With more, a logistic term's standard error hardly varies, so studentizing would only double the time. */
    private static final double AMPLE_EVENTS = 300;

    /** Of the likelihood's standard error. The replicates show less only under separation. */
    private static final double LEAST_ERROR_SHARE = 0.6;

    /** With fewer rows behind a term on the quantile's far side, no interval keeps its level. */
    private static final double FEWEST_BEYOND = 2.5;

    private final GroupFit fit;
    private final Fitter fitter;
    private final FitMethod method;
    private final List<Estimand> targets;
    private final List<MarginalEffect> margins;
    private final List<ModelEffect> effects = new ArrayList<>();

    FittedEffects(GroupFit fit, Table table) {
        this.fit = fit;
        this.fitter = fit.fitter();
        this.method = fitter.method();
        this.targets = fit.targets();
        this.margins = method.type().hasLink() ? MarginalEffect.of(fitter.leastSquares(), table) : List.of();
        double nullValue = fit.settings().get(TargetOptions.NULL_VALUE);
        for (Estimand target : targets) {
            double estimate = value(target, fitter.whole());
            effects.add(new ModelEffect(
                    fit.heading(target),
                    Double.isFinite(estimate) ? withoutRounding(target) : estimate,
                    nullValue,
                    List.of(new ModelEffect.Lever(fit, target.gradient())),
                    hasRatio(target)));
        }
        if (fitter.whole() instanceof LikelihoodFit whole) {
            margins.forEach(margin -> effects.add(effect(margin, whole)));
            if (whole.separatedRows() > 0) {
                fit.notes()
                        .remark("Separation: the outcomes of " + Notes.count(whole.separatedRows(), "row")
                                + " are told without fail, so the finite terms rest on the others.");
            }
        }
        if (method.firth() && fitter.withoutPenalty().state() == FitState.SEPARATED) {
            fit.notes()
                    .remark(
                            "Separation: a predictor tells the outcome of some rows without fail, so only the penalty keeps the coefficients finite.");
        }
        if (fitter.whole() instanceof QuantileFit whole && whole.hasRivals()) {
            fit.notes()
                    .remark(
                            "Other coefficients fit as well, as any value between the middle two is a median; a low solution is given.");
        }
    }

    /** Equal medians differ by 0, and not by 1e-16. */
    private double withoutRounding(Estimand target) {
        return FloatingPoint.snap(target.estimate(), 0, 1e-12 * fit.checks().classicalError(target));
    }

    private ModelEffect effect(MarginalEffect margin, LikelihoodFit whole) {
        boolean isFinite = margin.coefficients().allMatch(index -> Double.isFinite(coefficient(whole, index)));
        String scale = method.type() == ModelType.LOGISTIC ? "the chance of " : "the mean of ";
        Heading heading =
                heading(margin.term(), MARGINAL, " on " + scale + fit.writer().subject(), 0);
        return new ModelEffect(
                heading,
                isFinite ? margin.value(whole) : Double.NaN,
                0,
                List.of(new ModelEffect.Lever(fit, margin.gradient(whole))),
                true);
    }

    private Heading heading(String term, String kind, String ending, double neutral) {
        return fit.heading(term, kind).of(new Quantity(kind, kind + " of " + Heading.quoted(term) + ending, neutral));
    }

    private double coefficient(Fit refit, int index) {
        return isRegular(refit)
                ? refit.coefficients()[index]
                : refit.value(Vectors.unit(fit.model().rank(), index));
    }

    private static boolean isRegular(Fit refit) {
        return refit instanceof IteratedFit iterated && iterated.isRegular();
    }

    private double value(Estimand target, Fit refit) {
        double[] moved = refit.coefficients();
        double[] change = moved.clone();
        Vectors.add(change, -1, fit.model().coefficients());
        double limit = target.isLinear()
                ? refit.value(target.gradient())
                : IntStream.range(0, moved.length)
                                .filter(target::involves)
                                .allMatch(index -> Double.isFinite(coefficient(refit, index)))
                        ? 0
                        : Double.NaN;
        return Double.isFinite(limit) ? target.estimate() + target.deviation(change, moved) : limit;
    }

    @Override
    public String label() {
        return method.label();
    }

    @Override
    public List<ModelEffect> all() {
        return effects;
    }

    @Override
    public int covarying() {
        return targets.size();
    }

    @Override
    public IntervalType suitedInterval(int index) {
        if (index >= targets.size() || !(fitter.whole() instanceof LikelihoodFit whole) || method.firth()) {
            return IntervalType.PERCENTILE;
        }
        boolean isAmple = method.type() == ModelType.LOGISTIC
                && !fit.isClustered()
                && fit.settings().get(ModelOptions.WEIGHTS).isEmpty()
                && targets.get(index).isLinear()
                && events(effects.get(index).levers().get(0).sandwich(), whole) > AMPLE_EVENTS;
        return isAmple ? IntervalType.BASIC : IntervalType.STUDENTIZED;
    }

    @Override
    public long cost() {
        return 4L * fit.model().size() * CrossProducts.length(fit.model().rank());
    }

    @Override
    public Refitter newRefitter() {
        Fit refit = fitter.newFit();
        double[] spare = new double[fit.model().rank()];
        return new Refitter() {
            private @Nullable ToDoubleFunction<double[]> sandwich;

            @Override
            public FitState refit(double[] multiplicities) {
                sandwich = null;
                return refit.refit(multiplicities);
            }

            @Override
            public double value(int index) {
                if (index < targets.size()) {
                    return FittedEffects.this.value(targets.get(index), refit);
                }
                MarginalEffect margin = margins.get(index - targets.size());
                // A step has a limit where its coefficient is infinite, and a slope has none.
                boolean exists = isRegular(refit)
                        || margin.coefficients()
                                .mapToDouble(each -> coefficient(refit, each))
                                .allMatch(each -> margin.isStep() ? !Double.isNaN(each) : Double.isFinite(each));
                return exists ? margin.value((LikelihoodFit) refit) : Double.NaN;
            }

            @Override
            public double standardError(int index) {
                if (sandwich == null) {
                    sandwich = ((SmoothFit) refit).sandwich(fit.units());
                }
                return sandwich.applyAsDouble(targets.get(index).gradient(refit.coefficients(), spare));
            }
        };
    }

    @Override
    public void check(EffectResult result) {
        double estimate = result.effect().estimate();
        if (!Double.isFinite(estimate)) {
            result.notes()
                    .warn(
                            Concern.SEPARATION,
                            "Separation: a predictor tells the outcome of some rows without fail. Set option "
                                    + FitterOptions.FIRTH
                                    + " for a finite estimate and an interval, or merge rare levels.");
            throw new UndefinedException(
                    Double.isNaN(estimate)
                            ? "The term rests on an infinite coefficient."
                            : "The estimate is " + (estimate > 0 ? "plus" : "minus") + " infinity.");
        }
        boolean isTarget = result.index() < targets.size();
        if (isTarget) {
            targets.get(result.index()).explain(result.notes());
        } else {
            result.notes()
                    .remark(
                            margins.get(result.index() - targets.size()).isStep()
                                    ? "It is the mean change as every row steps from the reference, or from 0, to this value."
                                    : "It is the mean change for each unit of the predictor.");
        }
        if (!isTarget && fit.settings().get(TargetOptions.NULL_VALUE) != 0) {
            result.notes().remark("Its p-value tests 0.");
        }
        result.checkLevers();
        result.compareWith(classicalError(result), sandwichError(result));
        checkShape(result);
        double beyond = Math.min(method.quantile(), 1 - method.quantile())
                * result.sandwich().degreesOfFreedom();
        if (method.type() == ModelType.QUANTILE && !fit.isClustered() && beyond < FEWEST_BEYOND) {
            result.notes()
                    .warn(
                            Concern.SMALL_SAMPLE,
                            "Small sample: of the rows that carry this term, about " + Notes.rounded(beyond)
                                    + " lie beyond the quantile, so the interval tends to be too short. Choose a quantile nearer to 0.5, or collect more rows.");
        }
    }

    /** Weights that follow the residuals favour just the rows that happen to lack the rare values. */
    private void checkShape(EffectResult result) {
        if (!method.type().hasLink() && fitter.leastSquares().design().hasBinaryResponse()) {
            result.notes()
                    .warn(
                            Concern.MISFIT,
                            "The response is 0 or 1, which this model does not suit, so its interval can be far too short. Set option "
                                    + FitterOptions.MODEL + " to 'logistic'.");
        } else if (method.type() == ModelType.REWEIGHTED && fit.shape().lean(result.sandwich()) != 0) {
            TermDiagnosis.warnOfSkew(
                    "Set option " + FitterOptions.MODEL + " to 'linear', which allows for that.", result.notes());
        }
    }

    /** From the inverse information: the likelihood's, or that of errors which are alike in all rows. */
    private double classicalError(EffectResult result) {
        return result.sandwich().length()
                * (method.type().hasLink() ? 1 : fit.model().sigma());
    }

    /** HC2, or CR2 with clusters. The linearized model of a quantile takes the errors' density as equal, so it has none. */
    private double sandwichError(EffectResult result) {
        Sandwich linearized = result.sandwich();
        if (fit.isSurvey() && method.type().hasLink()) {
            return new SurveyVariance(fit).linearizedError(linearized);
        }
        if (fit.isSurvey()) {
            return Double.NaN;
        }
        if (method.type() != ModelType.HUBER) {
            return method.type() == ModelType.QUANTILE ? Double.NaN : linearized.standardError();
        }
        double[] influences = linearized.influences();
        double stretch =
                linearized.standardError() / Vectors.length(fit.model().pulls(fit.units(), row -> influences[row]));
        return stretch
                * ((SmoothFit) fitter.whole())
                        .sandwich(fit.units())
                        .applyAsDouble(result.effect().levers().get(0).gradient());
    }

    @Override
    public Optional<Substitute> substitute(EffectResult result) {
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

    @Override
    public boolean isThin(EffectResult result) {
        return fitter.whole() instanceof LikelihoodFit whole
                && (result.degrees() < FEWEST_DEGREES || events(result.sandwich(), whole) < FEWEST_EVENTS);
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
        boolean isSlope =
                index >= targets.size() && !margins.get(index - targets.size()).isStep();
        return profile.limits(degrees, result.tails())
                .map(limits ->
                        isSlope ? reaching(limits, wald.interval().pieces().get(0), effect.estimate()) : limits)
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

    /** A mean slope levels off along the profile as the chances saturate, so its end away from 0 reaches Student's at least. */
    private static Limits reaching(Limits profile, Limits student, double estimate) {
        double lower = profile.lower().value();
        double upper = profile.upper().value();
        return estimate > 0
                ? Limits.exact(lower, Math.max(upper, student.upper().value()))
                : Limits.exact(Math.min(lower, student.lower().value()), upper);
    }

    @Override
    public void derive(EffectResult result) {
        Estimand target = targets.get(result.index());
        if (!hasRatio(target)) {
            return;
        }
        String kind = method.type() == ModelType.LOGISTIC ? "odds ratio" : "rate ratio";
        result.addExponential(
                heading(target.name(), kind, " in the model of " + fit.writer().subject(), 1),
                "It is the exponential of the " + target.kind() + ".");
    }

    private boolean hasRatio(Estimand target) {
        return method.type().hasLink() && target.isLinear() && !target.name().equals(ModelMatrix.INTERCEPT);
    }
}
