package org.redraw.engine.choice;

/** How a two-sided p-value is formed. */
public enum TwoSidedRule implements Choice {
    DOUBLED("doubled tail", "Twice the smaller one-sided p-value, at most 1."),
    ABSOLUTE(
            "absolute value",
            "The share of the resamples that are at least as far from the null value, on either side.");

    private final String label;
    private final String explanation;

    TwoSidedRule(String label, String explanation) {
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
