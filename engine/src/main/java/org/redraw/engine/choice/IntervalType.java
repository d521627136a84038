package org.redraw.engine.choice;

/** How replicates become a confidence interval. */
public enum IntervalType implements Choice {
    NORMAL("normal", "The estimate plus and minus a multiple of the standard error. It ignores skewness."),
    BASIC("basic", "The replicates' quantiles, mirrored about the estimate. It can leave the statistic's range."),
    PERCENTILE("percentile", "The replicates' plain quantiles. It tends to be too short on few rows."),
    BC("BC", "The quantiles, corrected for bias."),
    BCA("BCa", "The quantiles, corrected for bias and skewness. It stays within the statistic's range."),
    STUDENTIZED(
            "studentized", "Scales each replicate by its own standard error. It often covers best, but can be long."),
    AUTOMATIC(
            "automatic",
            "Picks the method that keeps its level best for the statistic, the scheme and the data. The column Interval names it."),
    DOUBLE(
            "double",
            "The quantiles, at the levels that resamples of each resample show to be needed. It is slow, and also says how well the plain quantiles cover.");

    private final String label;
    private final String explanation;

    IntervalType(String label, String explanation) {
        this.label = label;
        this.explanation = explanation;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String explanation() {
        return explanation;
    }
}
