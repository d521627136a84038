package org.redraw.engine.fit;

import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.ModelMatrix;
import org.redraw.engine.model.Refit;
import org.redraw.engine.run.UndefinedException;

/** A fit that is searched for. It minimises a weighted sum of the rows' losses. */
public abstract class IteratedFit implements Fit {
    /** No row weighs less than this share of the mean in the linearized model, whose weights have to be positive. */
    private static final double LIGHTEST = 1e-9;

    final FitMethod method;
    final ModelRows rows;
    final double[] coordinates;

    /** The rows' own weights times their multiplicities. */
    final double[] weights;

    /** Each row's linear predictor, with its offset. */
    final double[] linear;

    /** How fast each row's weighted loss falls as its linear predictor rises. */
    final double[] scores;

    /** Whether a refit goes on to the digits of a first fit. */
    boolean precise;

    private final double[] multiplicities;
    private final double[] coefficients;
    private final Refit drawnRows;
    private boolean singular;
    private FitState state = FitState.NOT_CONVERGED;

    IteratedFit(FitMethod method, ModelRows rows) {
        this.method = method;
        this.rows = rows;
        this.coordinates = new double[rows.rank()];
        this.coefficients = new double[rows.rank()];
        this.weights = new double[rows.size()];
        this.multiplicities = new double[rows.size()];
        this.linear = new double[rows.size()];
        this.scores = new double[rows.size()];
        this.drawnRows = rows.newRefit();
    }

    /** Another thread's fit, which starts from this one. */
    abstract IteratedFit newFit();

    /** Finds {@link #coordinates}, {@link #linear} and {@link #scores} for {@link #weights}. */
    abstract FitState search();

    /** Whether the last search met a direction that the rows may leave open. */
    abstract boolean mayBeSingular();

    /** The expected second derivative of each row's weighted loss. */
    abstract double[] information();

    @Override
    public final FitState refit(double[] times) {
        System.arraycopy(times, 0, multiplicities, 0, times.length);
        Vectors.multiply(rows.weights(), times, weights);
        state = search();
        rows.model().toCoefficients(coordinates, coefficients);
        singular = state != FitState.NOT_CONVERGED && mayBeSingular() && leavesOpen(drawnRows);
        return state;
    }

    /** Decomposes the rows that have some weight now, and tells whether they are singular. */
    final boolean leavesOpen(Refit refit) {
        refit.withWeights(row -> weights[row] > 0 ? 1 : 0);
        return refit.isSingular();
    }

    /** Whether every combination of the coefficients has a finite value. */
    public final boolean isRegular() {
        return state == FitState.CONVERGED && !singular;
    }

    @Override
    public final double[] coefficients() {
        return coefficients;
    }

    @Override
    public double value(double[] contrast) {
        boolean exists = state != FitState.NOT_CONVERGED && (!singular || drawnRows.determines(contrast));
        return exists ? Vectors.dot(contrast, coefficients) : Double.NaN;
    }

    /** A row's linear predictor with its offset, as {@link #value} would give it. */
    public final double linear(int row) {
        return isRegular() ? linear[row] : value(rows.predictors(row)) + rows.offsets()[row];
    }

    @Override
    public final double predict(int row) {
        return method.mean(linear(row));
    }

    final double[] multiplicities() {
        return multiplicities;
    }

    final void updateLinear() {
        rows.times(coordinates, linear);
        Vectors.add(linear, 1, rows.offsets());
    }

    final ModelMatrix linearize() {
        double[] information = information();
        double lightest = LIGHTEST * Vectors.mean(information);
        double[] working = new double[rows.size()];
        for (int row = 0; row < working.length; row++) {
            information[row] = Math.max(information[row], lightest);
            working[row] = linear[row] - rows.offsets()[row] + scores[row] / information[row];
        }
        return rows.model().design().withWeights(information).withResponse(working);
    }

    /** Throws an {@link UndefinedException} if the fit leaves the rows no errors to resample. */
    void requireSpread() {
        if (rows.model().sigma() == 0) {
            throw new UndefinedException(
                    "The model fits every row exactly, so there is nothing to resample. Check whether a predictor was computed from the response.");
        }
    }
}
