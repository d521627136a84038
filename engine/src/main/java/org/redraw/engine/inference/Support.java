package org.redraw.engine.inference;

/** What replicates can be trusted for. A scheme offers some of these, and an interval needs some. */
public enum Support {
    /** Their distances from their centre mimic the estimate's error. */
    ERRORS,
    /** Their quantiles are plausible values of the truth. */
    QUANTILES,
    /** The share below the estimate shows its median bias. */
    MEDIAN_BIAS,
    /** Deleting units shows how the standard error changes with the truth. */
    ACCELERATION,
    /** Each has a standard error of its own. */
    OWN_ERRORS,
    /** Each was resampled in turn. */
    INNER_RESAMPLES,
    /** The analysis has an automatic interval that needs no standard errors of theirs. */
    CHOICE
}
