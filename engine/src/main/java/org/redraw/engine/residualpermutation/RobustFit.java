package org.redraw.engine.residualpermutation;

import java.util.Arrays;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Refit;
import org.redraw.engine.regression.GroupFit;

/** The residuals of the least-absolute-deviations fit, by reweighted least squares. */
final class RobustFit {
    private static final int MOST_STEPS = 200;
    private static final double NORMAL_MEDIAN_DEVIATION = 0.6744897501960817;

    /** Residuals below this share of the typical one weigh alike, and a step this small ends the search. */
    private static final double RESOLUTION = 1e-3;

    private final double[] residuals;
    private final double scale;

    RobustFit(GroupFit fit) {
        LinearModel model = fit.model();
        this.residuals = model.residuals().clone();
        Refit refit = fit.refit();
        double[] weights = new double[model.size()];
        double moved = Double.POSITIVE_INFINITY;
        double typical = typical(model, residuals);
        for (int step = 0; step < MOST_STEPS && moved > RESOLUTION * typical; step++) {
            fit.runner().checkCancelled();
            for (int row = 0; row < weights.length; row++) {
                weights[row] = 1 / Math.max(Math.abs(residuals[row]) / typical, RESOLUTION);
            }
            refit.withWeights(row -> weights[row]);
            moved = 0;
            for (int row = 0; row < weights.length; row++) {
                double residual = refit.ownResidual(row);
                moved = Math.max(moved, Math.abs(residual - residuals[row]));
                residuals[row] = residual;
            }
            typical = typical(model, residuals);
        }
        this.scale = typical / NORMAL_MEDIAN_DEVIATION;
    }

    /** The median size of the residuals, without those that the fit makes 0: one for each coefficient. */
    private static double typical(LinearModel model, double[] residuals) {
        double[] sizes = Arrays.stream(residuals)
                .map(Math::abs)
                .sorted()
                .skip(model.rank())
                .toArray();
        return Math.max(new Distribution(sizes).quantile(0.5), model.rounding() + 1e-14 * model.sigma());
    }

    double[] residuals() {
        return residuals;
    }

    /** The standard deviation, if the errors were normal. */
    double scale() {
        return scale;
    }
}
