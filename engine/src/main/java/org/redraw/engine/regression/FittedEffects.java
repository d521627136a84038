package org.redraw.engine.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.CrossProducts;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.ModelMatrix;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.option.FitterOptions;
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

    /** With fewer rows behind a term on the quantile's far side, no interval keeps its level. */
    private static final double FEWEST_BEYOND = 2.5;

    private final GroupFit fit;
    private final Fitter fitter;
    private final FitMethod method;
    private final List<Estimand> targets;
    private final List<MarginalEffect> margins;
    private final FittedIntervals intervals;
    private final List<ModelEffect> effects = new ArrayList<>();

    FittedEffects(GroupFit fit, Table table) {
        this.fit = fit;
        this.fitter = fit.fitter();
        this.method = fitter.method();
        this.targets = fit.targets();
        this.margins = method.type().hasLink() ? MarginalEffect.of(fitter.leastSquares(), table) : List.of();
        this.intervals = new FittedIntervals(fit, margins);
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
        return intervals.suited(index, effects.get(index));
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
        result.compareWith(intervals.classicalError(result), sandwichError(result));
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
        return intervals.substitute(result);
    }

    @Override
    public boolean isThin(EffectResult result) {
        return intervals.isThin(result);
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
