package org.redraw.engine.crossvalidation;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.redraw.engine.fit.Fit;
import org.redraw.engine.fit.FitState;
import org.redraw.engine.fit.Fitter;

/** A model that is not least squares, and has to be searched for anew. */
final class RefittedForecaster implements Forecaster {
    private final double[] response;
    private final double[] multiplicities;
    private final Fit fit;

    RefittedForecaster(Fitter fitter, boolean precise) {
        this.response = fitter.leastSquares().design().response();
        this.multiplicities = new double[response.length];
        this.fit = precise ? fitter.newPreciseFit() : fitter.newFit();
    }

    @Override
    public FitState train(IntUnaryOperator copies, int[] allLeftOut) {
        Arrays.setAll(multiplicities, copies::applyAsInt);
        return fit.refit(multiplicities);
    }

    @Override
    public double error(int row) {
        return response[row] - fit.predict(row);
    }

    @Override
    public double prediction(int row, double observed, double error) {
        return fit.predict(row);
    }
}
