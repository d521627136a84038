package org.redraw.engine.fit;

import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Refit;

/** Least squares, which needs no iteration. */
final class LeastSquaresFit implements Fit {
    private final LinearModel model;
    private final Refit refit;
    private final double[] coefficients;

    LeastSquaresFit(LinearModel model, Runnable checkCancelled) {
        this.model = model;
        this.refit = new Refit(model, checkCancelled);
        this.coefficients = model.coefficients().clone();
    }

    @Override
    public FitState refit(double[] multiplicities) {
        refit.withWeights(row -> multiplicities[row]);
        model.move(refit.change(), coefficients);
        return FitState.CONVERGED;
    }

    @Override
    public double[] coefficients() {
        return coefficients;
    }

    @Override
    public double value(double[] contrast) {
        return refit.determines(contrast) ? Vectors.dot(contrast, coefficients) : Double.NaN;
    }

    @Override
    public double predict(int row) {
        return model.design().response()[row] - refit.residual(row) / model.root(row);
    }
}
