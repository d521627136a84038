package org.redraw.engine.fit;

/** How a fit ended. */
public enum FitState {
    CONVERGED,
    /** Some rows are predicted perfectly, so that some coefficients are infinite. The other rows have converged. */
    SEPARATED,
    /** No solution was found, so every value is NaN. */
    NOT_CONVERGED
}
