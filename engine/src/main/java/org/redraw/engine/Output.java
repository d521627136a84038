package org.redraw.engine;

/** The tables that an analysis can return, in the order of the ports. */
public enum Output {
    SUMMARY,
    REPLICATES,
    PREDICTIONS,
    RANK_DISTRIBUTION
}
