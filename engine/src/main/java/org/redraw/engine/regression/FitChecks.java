package org.redraw.engine.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Units;

/** The classical and the sandwich standard errors of a fit, and the cases in which a method has none. */
public final class FitChecks {
    private static final double NEGLIGIBLE = 1e-8;
    private static final double NO_SPREAD = 1e-7;

    private final GroupFit fit;
    private double[] sandwichResiduals = {};

    FitChecks(GroupFit fit) {
        this.fit = fit;
    }

    /** For a method that takes each row's variance from that row's residual. */
    public void requireOwnResiduals(Estimand target) {
        List<String> rows = blindRows(target);
        if (!rows.isEmpty()) {
            throw new UndefinedException(
                    "The term rests on " + Notes.some(rows) + " with leverage 1, where the residual is"
                            + " always 0 and shows nothing of the variance. Merge rare levels, or assume equal variances and use"
                            + " the residual bootstrap.");
        }
    }

    private List<String> blindRows(Estimand target) {
        LinearModel model = fit.model();
        if (IntStream.range(0, model.size()).noneMatch(model::hasFullLeverage)) {
            return List.of();
        }
        return Arrays.stream(new Sandwich(model, Units.ofRows(0, model.size()), target.gradient()).blindUnits())
                .mapToObj(fit::describe)
                .toList();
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
    public void requireSpread(Estimand target, double standardError) {
        if (!(standardError > noise(target) && Double.isFinite(standardError))) {
            throw new UndefinedException(
                    "The replicates show no usable spread: the rows behind this term have no residual,"
                            + " or their squares are beyond the range of numbers. Use the residual bootstrap, or rescale the columns.");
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

    /** HC2, or CR1 with clusters; NaN where the residuals cannot show it. */
    double sandwichError(Estimand target, Sandwich term) {
        LinearModel model = fit.model();
        double[] weights = model.rowWeights(target.gradient());
        if (!blindRows(target).isEmpty() || isHidden(term)) {
            return Double.NaN;
        }
        double clusters = fit.units().count();
        double factor =
                fit.isClustered() ? clusters / (clusters - 1) * (model.size() - 1) / (model.size() - model.rank()) : 1;
        if (sandwichResiduals.length == 0) {
            sandwichResiduals = model.residuals(fit.isClustered() ? ResidualScale.RAW : ResidualScale.LEVERAGE);
        }
        double[] residuals = sandwichResiduals;
        return Math.sqrt(factor) * Vectors.length(fit.units().sums(row -> weights[row] * residuals[row]));
    }
}
