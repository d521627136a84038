package org.redraw.engine.choice;

/** How two samples' statistics are compared. */
public enum Contrast implements Choice {
    DIFFERENCE("difference", "A group's statistic minus that of the reference."),
    RATIO("ratio", "A group's statistic divided by that of the reference.");

    private final String label;
    private final String explanation;

    Contrast(String label, String explanation) {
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
