package org.redraw.engine.inference;

/** What an interval or a test allows for, which decides the data on which it misleads. */
public enum Accuracy {
    /** Neither skew nor the uncertainty of the standard error. */
    PLAIN,
    /** The uncertainty of the standard error, as in normal data. */
    STUDENT,
    /** Bias and skew, as far as the sample shows them. */
    CORRECTED,
    /** Skew and the uncertainty of the standard error. */
    STUDENTIZED,
    /** It keeps its level at any size and shape. */
    EXACT
}
