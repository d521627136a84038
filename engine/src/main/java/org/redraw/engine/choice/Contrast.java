package org.redraw.engine.choice;

/** How two samples' statistics are compared. */
public enum Contrast implements Choice {
    DIFFERENCE("difference"),
    RATIO("ratio");

    private final String label;

    Contrast(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
