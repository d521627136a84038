package org.redraw.engine.fit;

import org.redraw.engine.choice.ModelType;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.run.UndefinedException;

/** A model of one matrix, fitted to all its rows and ready for other weights. Threads share it. */
public final class Fitter {
    private final FitMethod method;
    private final LinearModel leastSquares;
    private final double[] offsets;
    private final Runnable checkCancelled;
    private final Fit whole;
    private final FitState state;

    /**
     * Fits all rows.
     *
     * @param leastSquares gives the matrix, and the basis in which every fit works
     * @param offsets what each row's linear predictor has beside the coefficients: the logarithm of its exposure
     */
    public Fitter(FitMethod method, LinearModel leastSquares, double[] offsets, Runnable checkCancelled) {
        this.method = method;
        this.leastSquares = leastSquares;
        this.offsets = offsets;
        this.checkCancelled = checkCancelled;
        this.whole = method.type() == ModelType.LINEAR
                ? new LeastSquaresFit(leastSquares, checkCancelled)
                : firstFit(new ModelRows(leastSquares, offsets, checkCancelled));
        // Least squares has its solution already.
        this.state = whole instanceof IteratedFit ? whole.refit(Vectors.ones(offsets.length)) : FitState.CONVERGED;
    }

    /** A model without offsets. */
    public Fitter(FitMethod method, LinearModel leastSquares, Runnable checkCancelled) {
        this(method, leastSquares, new double[leastSquares.size()], checkCancelled);
    }

    private IteratedFit firstFit(ModelRows rows) {
        return switch (method.type()) {
            case LOGISTIC, POISSON -> new LikelihoodFit(method, rows, null);
            case QUANTILE -> new QuantileFit(method, rows, null);
            case HUBER -> new HuberFit(method, rows, null);
            case REWEIGHTED -> new ReweightedFit(method, rows);
            case LINEAR -> throw new IllegalStateException("Least squares is not searched for.");
        };
    }

    public FitMethod method() {
        return method;
    }

    /** The least-squares fit of the same matrix, which has the rows, the response and the coefficients' names. */
    public LinearModel leastSquares() {
        return leastSquares;
    }

    public double offset(int row) {
        return offsets[row];
    }

    /** The fit to all rows. Do not refit it. */
    public Fit whole() {
        return whole;
    }

    /** How the fit to all rows ended. */
    public FitState state() {
        return state;
    }

    public Fitter withoutPenalty() {
        return new Fitter(
                new FitMethod(method.type(), method.quantile(), false), leastSquares, offsets, checkCancelled);
    }

    /** Room for one thread's fits. */
    public Fit newFit() {
        return whole instanceof IteratedFit first ? first.newFit() : new LeastSquaresFit(leastSquares, checkCancelled);
    }

    /** For refits whose own numbers are reported, so that no Monte Carlo error hides where they stop. */
    public Fit newPreciseFit() {
        Fit fit = newFit();
        if (fit instanceof IteratedFit iterated) {
            iterated.precise = true;
        }
        return fit;
    }

    /**
     * Makes the weighted least-squares problem that has this model's coefficients and, to first order, its answer to
     * each row. Its {@link Sandwich} gives influence values, leverages and degrees of freedom.
     *
     * @throws UndefinedException if the rows show nothing of their errors
     */
    public LinearModel linearize() {
        if (!(whole instanceof IteratedFit fit)) {
            return leastSquares;
        }
        fit.requireSpread();
        LinearModel linearized = new LinearModel(fit.linearize(), checkCancelled);
        if (!linearized.names().equals(leastSquares.names())) {
            throw new UndefinedException("The rows that inform the " + method.label()
                    + " model cannot tell its predictors apart. Use fewer predictors.");
        }
        return linearized;
    }
}
