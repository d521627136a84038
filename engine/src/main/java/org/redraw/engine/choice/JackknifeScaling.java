package org.redraw.engine.choice;

/** Where the weighted jackknife applies its factor. It matters for nonlinear functions only. */
public enum JackknifeScaling implements Choice {
    EXTERNAL("external", "Scales the variance of the function. Only this has pseudo-values."),
    INTERNAL("internal", "Scales the change of the coefficients before the function is taken.");

    private final String label;
    private final String explanation;

    JackknifeScaling(String label, String explanation) {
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
