package org.redraw.engine.crossvalidation;

import java.util.function.IntUnaryOperator;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.fit.FitState;
import org.redraw.engine.fit.Fitter;
import org.redraw.engine.model.Refit;

/** One thread's fit of a model to the training rows of a fold, and what it says of any row. NaN where it cannot predict. */
interface Forecaster {
    /** The copies are each row's in the training rows. The list has all rows without one, or else is empty. */
    FitState train(IntUnaryOperator copies, int[] allLeftOut);

    /** Observed minus predicted. */
    double error(int row);

    /** Given the row's value and its error. A model of chances has its own, since a difference would part equal ones. */
    default double prediction(int row, double observed, double error) {
        return observed - error;
    }

    /** Folds are fitted precisely; random resamples need not be. */
    static Forecaster of(Fitter fitter, boolean precise, Runnable checkCancelled) {
        if (fitter.method().type() != ModelType.LINEAR) {
            return new RefittedForecaster(fitter, precise);
        }
        return fitter.leastSquares().effects().isPresent()
                ? new AbsorbingForecaster(fitter.leastSquares(), checkCancelled)
                : new UpdatedForecaster(fitter.leastSquares(), new Refit(fitter.leastSquares(), checkCancelled));
    }
}
