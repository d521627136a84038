package org.redraw.engine.choice;

/** Where the weighted jackknife applies its factor. It matters for nonlinear functions only. */
public enum JackknifeScaling implements Choice {
    /** To the variance of the function. */
    EXTERNAL("external"),
    /** To the change of the coefficients, before the function is taken. */
    INTERNAL("internal");

    private final String label;

    JackknifeScaling(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
