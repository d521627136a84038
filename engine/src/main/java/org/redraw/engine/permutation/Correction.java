package org.redraw.engine.permutation;

/** What is done to a statistic so that its test holds on these data. */
enum Correction {
    NONE,
    /** The strata's own levels are taken out, or for a rank correlation each sample's own margins. */
    ALIGNED,
    /** Each arrangement is divided by a standard error that pools nothing, after any strata are aligned. */
    STUDENTIZED,
    /** A t statistic is freed of its skew. */
    SKEW
}
