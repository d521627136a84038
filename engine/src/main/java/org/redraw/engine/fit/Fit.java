package org.redraw.engine.fit;

/** One thread's fit of a model to weights of its rows. */
public interface Fit {
    /**
     * Fits anew, starting from the fit to all rows. The result depends on these weights alone.
     *
     * @param multiplicities how often each row counts, on top of its own weight; 0 leaves it out
     */
    FitState refit(double[] multiplicities);

    /** One for each name of the model. They mean something only in combinations whose {@link #value} is finite. */
    double[] coefficients();

    /** A combination of the coefficients: NaN if the rows do not determine it, and infinite if separation does. */
    double value(double[] contrast);

    /** The mean, chance or quantile for any row of the model, also one of weight 0; NaN if it is not determined. */
    double predict(int row);
}
