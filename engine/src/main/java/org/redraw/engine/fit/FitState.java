package org.redraw.engine.fit;

/** How a fit ended. */
public enum FitState {
    CONVERGED(0),
    /** Some rows are predicted perfectly, so that some coefficients are infinite. The other rows have converged. */
    SEPARATED(1),
    /** No solution was found, so every value is NaN. */
    NOT_CONVERGED(2);

    private final int code;

    FitState(int code) {
        this.code = code;
    }

    /** As shards record it. It never changes. */
    public int code() {
        return code;
    }
}
