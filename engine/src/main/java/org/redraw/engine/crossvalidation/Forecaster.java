package org.redraw.engine.crossvalidation;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.fit.Fit;
import org.redraw.engine.fit.FitState;
import org.redraw.engine.fit.Fitter;
import org.redraw.engine.model.LinearModel;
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
            return new Iterated(fitter, precise);
        }
        return fitter.leastSquares().effects().isPresent()
                ? new WithEffects(fitter.leastSquares(), checkCancelled)
                : new Updated(fitter.leastSquares(), new Refit(fitter.leastSquares(), checkCancelled));
    }

    /** Least squares, at a cost that follows the rows that are left out. */
    record Updated(LinearModel model, Refit refit) implements Forecaster {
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

    /** Every other model. */
    final class Iterated implements Forecaster {
        private final double[] response;
        private final double[] multiplicities;
        private final Fit fit;

        private Iterated(Fitter fitter, boolean precise) {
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
}
