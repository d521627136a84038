package org.redraw.engine.choice;

/** How replicates become a confidence interval. */
public enum IntervalType implements Choice {
    /** The bias-corrected estimate, plus and minus a multiple of the standard error. */
    NORMAL("normal"),
    /** The replicates' quantiles, reflected about the estimate. */
    BASIC("basic"),
    /** The replicates' quantiles. */
    PERCENTILE("percentile"),
    /** Quantiles corrected for median bias. */
    BC("BC"),
    /** Quantiles corrected for median bias and skewness. */
    BCA("BCa"),
    /** From the quantiles of each replicate's own t statistic. */
    STUDENTIZED("studentized");

    private final String label;

    IntervalType(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
