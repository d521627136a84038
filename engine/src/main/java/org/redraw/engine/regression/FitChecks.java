package org.redraw.engine.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.BreuschPagan;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;

/** Finds what in a fit makes a method's standard error misleading. */
public final class FitChecks {
    private static final double ALWAYS_HIGH_LEVERAGE = 0.5;
    private static final double NEVER_HIGH_LEVERAGE = 0.2;
    private static final double TIMES_MEAN_LEVERAGE = 3;
    private static final double SIGNIFICANT = 0.01;
    private static final double NEGLIGIBLE = 1e-8;
    private static final double NO_SPREAD = 1e-7;

    /** The residuals should show at least this share of a target's variance. */
    private static final double LEAST_VISIBLE = 0.75;

    private final GroupFit fit;
    private OptionalDouble varianceTest = OptionalDouble.empty();
    private double[] sandwichResiduals = {};

    FitChecks(GroupFit fit) {
        this.fit = fit;
    }

    /** Warns of rows of high leverage, and says what they do to this method. */
    public void warnOfLeverage(String consequence) {
        LinearModel model = fit.model();
        double limit = Math.min(
                ALWAYS_HIGH_LEVERAGE, Math.max(NEVER_HIGH_LEVERAGE, TIMES_MEAN_LEVERAGE * model.rank() / model.size()));
        List<String> rows = IntStream.range(0, model.size())
                .filter(row -> model.leverage(row) > limit + NEGLIGIBLE)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -model.leverage(row)))
                .map(row -> fit.describe(row) + " has leverage " + Notes.rounded(model.leverage(row)))
                .toList();
        if (!rows.isEmpty()) {
            fit.notes().warn(Concern.LEVERAGE, "High leverage: " + Notes.some(rows) + ". " + consequence);
        }
    }

    /** For a method that assumes equal variances. */
    public void warnOfUnequalVariances(Notes notes, String method) {
        if (varianceTest.isEmpty()) {
            varianceTest = OptionalDouble.of(BreuschPagan.pValue(fit.model(), fit.runner()::checkCancelled));
        }
        if (varianceTest.getAsDouble() < SIGNIFICANT) {
            notes.warn(
                    Concern.UNEQUAL_SPREADS,
                    method + " assumes equal variances, but the size of the residuals depends on the predictors"
                            + " (Breusch-Pagan p < " + SIGNIFICANT
                            + "). Use the wild bootstrap or Wu's"
                            + " jackknife.");
        }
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
        if (IntStream.range(0, fit.model().size()).noneMatch(fit.model()::hasFullLeverage)) {
            return List.of();
        }
        double[] rowWeights = fit.model().rowWeights(target.gradient());
        double noise = NEGLIGIBLE * Vectors.length(rowWeights);
        return IntStream.range(0, rowWeights.length)
                .filter(row -> fit.model().hasFullLeverage(row) && Math.abs(rowWeights[row]) > noise)
                .mapToObj(fit::describe)
                .toList();
    }

    /** For a method that takes the variance from the clusters' residuals. */
    public void checkClusters(Estimand target, Notes notes) {
        double visible = visibleShare(target);
        if (visible < NEGLIGIBLE) {
            throw new UndefinedException(
                    "The model fits each cluster's part of this term exactly, so the residuals show"
                            + " nothing of its variance. Use smaller clusters, or remove the clusters' own coefficients.");
        }
        if (visible < LEAST_VISIBLE - NEGLIGIBLE) {
            notes.warn(
                    Concern.SMALL_SAMPLE,
                    "The term rests on few clusters, whose residuals show about " + Math.round(100 * visible)
                            + "% of its variance, so the standard error is too small. The restricted wild cluster test and the"
                            + " delete-a-cluster jackknife cope best.");
        }
    }

    /** The mean of the uncorrected cluster sandwich over the true variance, if the errors are independent and alike. */
    private double visibleShare(Estimand target) {
        LinearModel model = fit.model();
        double[] weights = model.rowWeights(target.gradient());
        Vectors.scale(weights, 1 / Vectors.length(weights));
        return 1
                - Arrays.stream(model.basisSums(fit.units(), weights))
                        .mapToDouble(sums -> Vectors.dot(sums, sums))
                        .sum();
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
    double sandwichError(Estimand target) {
        LinearModel model = fit.model();
        double[] weights = model.rowWeights(target.gradient());
        if (!blindRows(target).isEmpty() || (fit.isClustered() && visibleShare(target) < NEGLIGIBLE)) {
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
