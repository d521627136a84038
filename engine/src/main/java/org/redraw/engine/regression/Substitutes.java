package org.redraw.engine.regression;

import java.util.Arrays;
import java.util.Optional;
import org.redraw.engine.diagnosis.TermDiagnosis;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.EventScore;
import org.redraw.engine.inference.Fieller;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.inference.WidenedT;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.Levels;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.option.TargetOptions;
import org.redraw.engine.run.Notes;

/** The intervals that stand in for a scheme's own where that misses its level, for one term. None draws replicates. */
public final class Substitutes {

    /** A denominator so many standard errors from 0 leaves a ratio nearly linear. */
    private static final double STRONG_DENOMINATOR = 5;

    /** Fewer levels would leave a sandwich of them little to go on. */
    private static final int FEWEST_LEVELS = 15;

    /** The rows of a level hide about their inverse of what unequal variances add. */
    private static final double LARGEST_SMALL_LEVEL = 12;

    private final GroupFit fit;
    private final Estimand target;
    private final Sandwich sandwich;
    private final Tails tails;
    private final double nullValue;

    Substitutes(GroupFit fit, Estimand target, Sandwich sandwich) {
        this.fit = fit;
        this.target = target;
        this.sandwich = sandwich;
        this.tails = Tails.of(fit.settings());
        this.nullValue = fit.settings().get(TargetOptions.NULL_VALUE);
    }

    /**
     * Where events are rare or the errors skewed, so that the standard error is small just when the estimate is off; or where
     * absorbed effects spread the larger errors over their levels' other rows.
     */
    public Optional<Substitute> forLopsidedErrors() {
        if (!target.isLinear()) {
            return Optional.empty();
        }
        if (hasScore()) {
            EventScore score = score();
            return Optional.of(new Substitute(
                    score.interval(tails),
                    score.pValue(nullValue, tails.alternative()),
                    "One outcome is rare among the rows behind this term, so the score test gives the interval."));
        }
        double lean = fit.shape().lean(sandwich);
        return lean == 0 ? forSmallLevels() : Optional.of(widened(lean));
    }

    /** A level's mean mixes its rows' errors, so that under unequal variances HC2 stays too small however many levels there are. */
    private Optional<Substitute> forSmallLevels() {
        LinearModel model = fit.model();
        if (!fit.units().areRows() || model.effects().isEmpty()) {
            return Optional.empty();
        }
        Levels levels = model.effects().get().factors().get(0);
        if (levels.count() < FEWEST_LEVELS
                || model.observations() > LARGEST_SMALL_LEVEL * levels.count()
                || !fit.diagnosis(sandwich).doubtsEqualVariances()) {
            return Optional.empty();
        }
        Sandwich byLevel = new Sandwich(model, levels.units(), target.gradient());
        double error = Math.max(byLevel.standardError(), sandwich.standardError());
        return Optional.of(student(
                "t, by levels",
                error,
                byLevel.degreesOfFreedom(),
                "The variances seem unequal, which absorbing small levels partly hides. So the interval takes the levels of '"
                        + levels.name() + "' as clusters, with a standard error of " + Notes.rounded(error) + "."));
    }

    /** Whether the score interval stands in, which exists even if the term's rows have no residual. */
    public boolean hasScore() {
        return target.isLinear()
                && !fit.isClustered()
                && !fit.hasReplicateWeights()
                && fit.shape().hasRareEvents(sandwich);
    }

    private EventScore score() {
        LinearModel model = fit.model();
        double[] weights = new double[model.size()];
        double[] fitted = new double[model.size()];
        Arrays.setAll(weights, row -> sandwich.length() * sandwich.weights()[row] * model.root(row));
        Arrays.setAll(fitted, row -> model.design().response()[row] - model.residuals()[row] / model.root(row));
        double[] influences = sandwich.influences();
        return new EventScore(
                weights,
                model.design().counts().orElseGet(() -> Vectors.ones(weights.length)),
                model.design().weights(),
                fitted,
                target.estimate(),
                Math.pow(Vectors.length(model.pulls(fit.units(), row -> influences[row])), 2));
    }

    private Substitute widened(double lean) {
        WidenedT widened = new WidenedT(
                target.estimate(),
                sandwich.standardError(),
                fit.checks().degreesOfFreedom(sandwich),
                fit.checks().classicalError(target),
                lean);
        return Substitute.of(widened, nullValue, tails);
    }

    /** Student's interval on the degrees of freedom that the term's own weights leave. */
    public Substitute bellMcCaffrey(double standardError) {
        double degrees = sandwich.degreesOfFreedom();
        return student(
                "t, Bell-McCaffrey",
                standardError,
                degrees,
                "The interval is Student's for a standard error of " + Notes.rounded(standardError) + ", on the "
                        + Notes.rounded(degrees) + " degrees of freedom that the " + fit.unitNoun()
                        + "s behind this term leave.");
    }

    public Substitute bellMcCaffrey() {
        return bellMcCaffrey(sandwich.standardError());
    }

    private Substitute student(String name, double error, double degrees, String remark) {
        return Substitute.student(name, target.estimate(), nullValue, error, degrees, tails, remark);
    }

    /** Student's interval on a survey's degrees of freedom, unless few of its units carry the term. */
    public Substitute forSurvey(double standardError, boolean automatic) {
        sandwich.stretchTo(standardError);
        return (automatic ? forWeakDenominator() : Optional.<Substitute>empty())
                .or(this::forLopsidedErrors)
                .orElseGet(() -> {
                    int ofDesign = fit.degreesOfFreedom();
                    double own = fit.checks().degreesOfFreedom(sandwich);
                    boolean isThin = automatic ? own < ofDesign : TermDiagnosis.missesWith(ofDesign, own);
                    double degrees = isThin ? own : ofDesign;
                    return student(
                            isThin ? "t, effective degrees" : "t",
                            standardError,
                            degrees,
                            "The interval is Student's, on the " + Notes.rounded(degrees)
                                    + " degrees of freedom that the "
                                    + (isThin
                                            ? fit.unitNoun() + "s behind this term leave."
                                            : "design leaves the model."));
                });
    }

    /** The best that needs no equal variances, whatever the data. */
    public Substitute robust() {
        return forWeakDenominator().or(this::forLopsidedErrors).orElseGet(this::bellMcCaffrey);
    }

    /** For a scheme that takes all errors as alike, where the residuals speak against that. */
    public Optional<Substitute> forUnequalVariances() {
        if (!fit.diagnosis(sandwich).doubtsEqualVariances()) {
            return Optional.empty();
        }
        Substitute robust = robust();
        return Optional.of(new Substitute(
                robust.interval(),
                robust.pValue(),
                "The rows that carry this term may have larger errors than the others. " + robust.remark()));
    }

    /** Fieller's set from the sandwich, if the term is a ratio whose denominator is not far from 0. */
    public Optional<Substitute> forWeakDenominator() {
        return sandwichFieller()
                .filter(fieller -> fieller.denominatorErrors() < STRONG_DENOMINATOR || !fieller.isBounded(tails))
                .map(fieller -> new Substitute(
                        Interval.of(Fieller.NAME + ", sandwich", fieller.pieces(tails))
                                .with(Accuracy.STUDENT),
                        fieller.pValue(nullValue, tails),
                        "The denominator is uncertain, so the set is Fieller's, from the sandwich."));
    }

    Optional<Fieller> sandwichFieller() {
        return target.ratio().map(ratio -> {
            Sandwich below = fit.checks().sandwich(ratio.denominator().weights(), sandwich);
            double denominator = ratio.denominator().value(fit.model().coefficients());
            double[] belowPulls = below.pulls();
            // The gradient of a ratio is that of numerator - estimate * denominator, over the denominator.
            double[] gapPulls = sandwich.pulls();
            Vectors.scale(gapPulls, denominator);
            return new Fieller(
                    target.estimate(),
                    denominator,
                    Vectors.dot(gapPulls, gapPulls),
                    Vectors.dot(gapPulls, belowPulls),
                    Vectors.dot(belowPulls, belowPulls),
                    Math.min(fit.checks().degreesOfFreedom(sandwich), below.degreesOfFreedom()));
        });
    }
}
