package org.redraw.engine;

/** The tables that an analysis can return, in the order of the ports. */
public enum Output {
    SUMMARY,
    REPLICATES,
    SCHEME_COMPARISON,
    PREDICTIONS,
    RANK_DISTRIBUTION,
    COVARIANCE,
    REMOVED_ROWS,
    RESAMPLES,
    NEW_PREDICTIONS
}
