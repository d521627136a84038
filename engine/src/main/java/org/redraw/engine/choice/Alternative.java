package org.redraw.engine.choice;

/** The direction of a test, and of the interval that matches it. */
public enum Alternative implements Choice {
    TWO_SIDED("two-sided"),
    /** The truth is below the null value; an interval has an upper bound only. */
    LESS("less"),
    /** The truth is above the null value; an interval has a lower bound only. */
    GREATER("greater");

    private final String label;

    Alternative(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
