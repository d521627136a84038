package org.redraw.engine.choice;

/** The shape of a confidence set from the conditional distribution. */
public enum ConditionalRegion implements Choice {
    EQUAL_TAILED("equal-tailed", "One interval that leaves out equally much on each side."),
    HIGHEST_DENSITY("highest-density", "The shortest set. It may be several intervals."),
    JOINT("joint", "One region for the stated contrasts if there are two or more, else for all slopes.");

    private final String label;
    private final String explanation;

    ConditionalRegion(String label, String explanation) {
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
