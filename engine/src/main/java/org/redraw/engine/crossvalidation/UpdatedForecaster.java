package org.redraw.engine.crossvalidation;

import java.util.function.IntUnaryOperator;
import org.redraw.engine.fit.FitState;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Refit;

/** Least squares, at a cost that follows the rows that are left out. */
record UpdatedForecaster(LinearModel model, Refit refit) implements Forecaster {
    @Override
    public FitState train(IntUnaryOperator copies, int[] allLeftOut) {
        if (allLeftOut.length > 0) {
            refit.without(allLeftOut, 0, allLeftOut.length);
        } else {
            refit.withWeights(copies::applyAsInt);
        }
        return FitState.CONVERGED;
    }

    @Override
    public double error(int row) {
        return refit.residual(row) / model.root(row);
    }
}
