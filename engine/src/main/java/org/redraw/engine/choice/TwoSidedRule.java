package org.redraw.engine.choice;

/** How a two-sided p-value is formed. */
public enum TwoSidedRule implements Choice {
    /** Twice the smaller tail, at most 1. */
    DOUBLED("doubled tail"),
    /** The share of resamples at least as far from the null value, on either side. */
    ABSOLUTE("absolute value");

    private final String label;

    TwoSidedRule(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
