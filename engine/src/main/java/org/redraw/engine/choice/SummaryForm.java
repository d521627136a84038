package org.redraw.engine.choice;

/** Which columns the summary has. */
public enum SummaryForm implements Choice {
    FULL("full", "Every column, also those on the resampling itself. Summarize Replicates needs it as its estimates."),
    COMPACT("compact", "The answer alone: the keys, the estimate, its interval or p-value, and notes.");

    private final String label;
    private final String explanation;

    SummaryForm(String label, String explanation) {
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
