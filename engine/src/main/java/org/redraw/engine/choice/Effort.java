package org.redraw.engine.choice;

/** Whether to do a step that can take long. */
public enum Effort implements Choice {
    AUTO("automatic", "Only if it is quick."),
    ALWAYS("always", "Even if it takes long."),
    NEVER("never", "Not at all.");

    private final String label;
    private final String explanation;

    Effort(String label, String explanation) {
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
