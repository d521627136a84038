package org.redraw.engine.statistic;

/** The sums from which a permutation test can compute a statistic, without evaluating it anew on each arrangement. */
public enum PermutationForm {
    MEAN,
    SUM,
    WELCH_T,
    POOLED_T,
    F,
    RANK_SUM,
    SIGN,
    COVARIANCE,
    CORRELATION,
    RANK_CORRELATION,
    CHI_SQUARE
}
