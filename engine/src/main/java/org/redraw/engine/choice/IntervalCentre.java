package org.redraw.engine.choice;

/** The middle of the jackknife's t interval. */
public enum IntervalCentre implements Choice {
    ESTIMATE("estimate"),
    /** The mean of the pseudo-values, as in Tukey's interval. */
    CORRECTED("bias-corrected estimate");

    private final String label;

    IntervalCentre(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
