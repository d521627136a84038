package org.redraw.engine;

import java.util.Locale;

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
    NEW_PREDICTIONS;

    /** As the table's file is named, such as {@code scheme-comparison}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
