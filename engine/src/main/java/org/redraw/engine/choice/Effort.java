package org.redraw.engine.choice;

/** Whether to do a step that can take long. */
public enum Effort implements Choice {
    AUTO("automatic"),
    ALWAYS("always"),
    NEVER("never");

    private final String label;

    Effort(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
