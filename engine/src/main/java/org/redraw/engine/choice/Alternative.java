package org.redraw.engine.choice;

/** The direction of a test, and of the interval that matches it. */
public enum Alternative implements Choice {
    TWO_SIDED("two-sided", "Either direction counts, and an interval has two ends."),
    LESS("less", "Asks whether the truth is lower. An interval has only an upper end."),
    GREATER("greater", "Asks whether the truth is higher. An interval has only a lower end.");

    private final String label;
    private final String explanation;

    Alternative(String label, String explanation) {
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
