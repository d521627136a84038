package org.redraw.engine.choice;

/** How residuals are rearranged. */
public enum ResidualScheme implements Choice {
    PERMUTATION("permutation", "Shuffles the residuals. It is exact with one predictor."),
    WITH_REPLACEMENT("with replacement", "Draws the residuals with replacement. It is never exact."),
    PROJECTED(
            "projected permutation",
            "Shuffles the residuals and restores their length. For many predictors on few rows."),
    ROTATION("rotation", "Turns the residuals in a random direction. Only this covers the intercept."),
    CONDITIONAL(
            "conditional permutation",
            "Takes the sizes of the errors that occurred as given. For heavy tails, joint regions and nonlinear functions.");

    private final String label;
    private final String explanation;

    ResidualScheme(String label, String explanation) {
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
