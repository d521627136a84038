package org.redraw.engine.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.Levels;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.model.TwoWayClusters;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Units;

/** The classical and the sandwich standard errors of a fit, and the cases in which a method has none. */
public final class FitChecks {
    private static final double NEGLIGIBLE = 1e-8;
    private static final double NO_SPREAD = 1e-7;

    private final GroupFit fit;
    private double[] sandwichResiduals = {};
    private final Optional<TwoWayClusters> twoWay;
    private @Nullable Boolean hasFullLeverage;

    FitChecks(GroupFit fit) {
        this.fit = fit;
        List<Levels> ways = fit.model().design().crossed();
        this.twoWay = ways.isEmpty()
                ? Optional.empty()
                : Optional.of(new TwoWayClusters(fit.model(), ways.get(0), ways.get(1)));
    }

    public static void requireClusters(int count) {
        if (count < 2) {
            throw new UndefinedException("All rows are in one cluster, which shows no variation between clusters.");
        }
    }

    /** Empty unless two columns have clusters. */
    public Optional<TwoWayClusters> twoWay() {
        return twoWay;
    }

    /** What the fit's units show of the variance of a contrast. */
    public Sandwich sandwich(double[] contrast) {
        return twoWay.map(both -> both.sandwich(contrast))
                .orElseGet(() -> new Sandwich(fit.model(), fit.units(), contrast));
    }

    /** The same, by the units of another and stretched as that is, so that their pulls match. */
    Sandwich sandwich(double[] contrast, Sandwich other) {
        Sandwich own = new Sandwich(fit.model(), other.units(), contrast);
        if (twoWay.isPresent()) {
            own.stretchTo(sandwich(contrast).standardError());
        } else if (fit.isSurvey()) {
            own.stretchTo(own.standardError() * other.stretch());
        }
        return own;
    }

    /** Names one of a term's units in a sentence. */
    public String describe(Sandwich term, int unit) {
        if (twoWay.isPresent()) {
            return "cluster '" + twoWay.get().wayOf(term).labels().apply(unit) + "'";
        }
        return term.units().areRows() ? fit.describe(unit) : fit.unitNoun() + " '" + fit.unitLabel(unit) + "'";
    }

    /** Of the t distribution for an estimate over its robust standard error. */
    public int degreesOfFreedom() {
        if (fit.isSurvey()) {
            return new SurveyVariance(fit).degrees();
        }
        int clusters =
                twoWay.map(both -> both.fewer().count()).orElse(fit.units().count());
        return fit.isClustered() ? clusters - 1 : (int) fit.model().residualDegrees();
    }

    /** Bell and McCaffrey's, or those that a survey leaves this term. */
    double degreesOfFreedom(Sandwich term) {
        return fit.isSurvey()
                ? Math.min(degreesOfFreedom(), new SurveyVariance(fit).effectiveDegrees(term))
                : term.degreesOfFreedom();
    }

    /** For a method that takes each row's variance from that row's residual. */
    public void requireOwnResiduals(Estimand target) {
        refuseBlindRows(
                blindRows(target), "Merge rare levels, or assume equal variances and use the residual bootstrap.");
    }

    void refuseBlindRows(int[] rows, String remedy) {
        if (rows.length > 0) {
            throw new UndefinedException("The term rests on "
                    + Notes.some(Arrays.stream(rows).mapToObj(fit::describe).toList())
                    + " with leverage 1, where the residual is always 0 and shows nothing of the variance. " + remedy);
        }
    }

    private int[] blindRows(Estimand target) {
        LinearModel model = fit.model();
        if (hasFullLeverage == null) {
            hasFullLeverage = IntStream.range(0, model.size()).anyMatch(model::hasFullLeverage);
        }
        return hasFullLeverage
                ? new Sandwich(model, Units.ofRows(0, model.size()), target.gradient()).blindUnits()
                : new int[0];
    }

    /** For a method that takes the variance from the clusters' residuals. */
    public void requireClusterResiduals(Sandwich term) {
        if (isHidden(term)) {
            throw new UndefinedException(
                    "The model fits each cluster's part of this term exactly, so the residuals show"
                            + " nothing of its variance. Use smaller clusters, or remove the clusters' own coefficients.");
        }
    }

    private boolean isHidden(Sandwich term) {
        return fit.isClustered() && term.expectedShare(1) < NEGLIGIBLE;
    }

    /** Refuses a standard error that is only rounding, or has overflowed. */
    public void requireSpread(Sandwich term, double standardError) {
        if (!(standardError > NO_SPREAD * fit.model().sigma() * term.length() && Double.isFinite(standardError))) {
            throw new UndefinedException(
                    "The replicates show no usable spread: the rows behind this term have no residual,"
                            + (fit.isSurvey()
                                    ? " or lie in one cluster. Merge small groups or levels."
                                    : " or their squares are beyond the range of numbers. Use the residual bootstrap, or rescale the columns."));
        }
    }

    /** A standard error below this is rounding. */
    public double noise(Estimand target) {
        return NO_SPREAD * classicalError(target);
    }

    /** From s²(X'X)⁻¹, by the delta method. */
    public double classicalError(Estimand target) {
        return fit.model().sigma() * Vectors.length(fit.model().direction(target.gradient()));
    }

    /** HC2, CR1 with clusters, or a survey's linearized error; NaN where the residuals cannot show it. */
    double sandwichError(Estimand target, Sandwich term) {
        LinearModel model = fit.model();
        if (blindRows(target).length > 0 || isHidden(term)) {
            return Double.NaN;
        }
        if (fit.isSurvey()) {
            return new SurveyVariance(fit).linearizedError(term);
        }
        if (twoWay.isPresent()) {
            List<Units> ways = twoWay.get().ways().stream().map(Levels::units).toList();
            return Math.sqrt(
                    correction(ways) * twoWay.get().pulls(target.gradient()).correctedSum());
        }
        if (sandwichResiduals.length == 0) {
            double clusters = fit.units().count();
            sandwichResiduals = model.residuals(fit.isClustered() ? ResidualScale.RAW : ResidualScale.LEVERAGE);
            Vectors.scale(
                    sandwichResiduals,
                    fit.isClustered() ? Math.sqrt(clusters / (clusters - 1) * correction(List.of(fit.units()))) : 1);
        }
        double[] residuals = sandwichResiduals;
        double[] weights = term.weights();
        return term.length() * Vectors.length(model.pulls(fit.units(), row -> weights[row] * residuals[row]));
    }

    private double correction(List<Units> clusterings) {
        LinearModel model = fit.model();
        int estimated = model.rank()
                + model.effects()
                        .map(effects -> effects.rankBeyond(clusterings))
                        .orElse(0);
        return (model.observations() - 1) / (model.observations() - estimated);
    }
}
