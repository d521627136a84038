package org.redraw.engine.fit;

import java.util.Arrays;
import org.redraw.engine.math.Vectors;

/**
 * Least squares, refitted with weights from a model of the variances: the logarithms of the squared residuals are
 * regressed on the same predictors. Every resample estimates its weights anew, so the replicates show their error too.
 */
public final class ReweightedFit extends SmoothFit {
    /** A residual counts as at least this share of their root mean square, or one near 0 would decide the weights. */
    private static final double SMALLEST = 0.1;

    private final double[] logs;
    private final double[] slopes;

    ReweightedFit(FitMethod method, ModelRows rows) {
        super(method, rows);
        this.logs = new double[rows.size()];
        this.slopes = new double[rows.rank()];
    }

    /** What the model of the variances is fitted to, for a residual in units of their root mean square. */
    public static double logSquare(double residual) {
        return 2 * Math.log(Math.max(Math.abs(residual), SMALLEST));
    }

    @Override
    ReweightedFit newFit() {
        return new ReweightedFit(method, rows);
    }

    @Override
    FitState search() {
        double[] response = rows.response();
        System.arraycopy(weights, 0, bends, 0, bends.length);
        curvature.set(bends);
        project(response, coordinates);
        updateLinear();
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(logs, row -> Math.sqrt(weights[row] / total) * (response[row] - linear[row]));
        double unit = Math.max(Vectors.length(logs), Double.MIN_NORMAL);
        Arrays.setAll(logs, row -> weights[row] > 0 ? logSquare((response[row] - linear[row]) / unit) : 0);
        // Centred, so that a model without an intercept need not explain their level.
        double level = Vectors.dot(weights, logs) / total;
        Arrays.setAll(logs, row -> logs[row] - level);
        project(logs, slopes);
        rows.times(slopes, logs);
        Arrays.setAll(bends, row -> weights[row] > 0 ? weights[row] * Math.exp(-logs[row]) : 0);
        curvature.set(bends);
        project(response, coordinates);
        updateLinear();
        Arrays.setAll(scores, row -> bends[row] * (response[row] - linear[row]));
        return Double.isFinite(Vectors.largest(coordinates)) ? FitState.CONVERGED : FitState.NOT_CONVERGED;
    }

    /** Least squares with the weights that the curvature was set to. */
    private void project(double[] values, double[] solution) {
        Vectors.multiply(bends, values, scores);
        rows.sum(scores, solution);
        curvature.solve(solution);
    }
}
