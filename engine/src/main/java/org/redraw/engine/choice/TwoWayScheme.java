package org.redraw.engine.choice;

/** How a two-way array is resampled (McCullagh 2000, section 4). */
public enum TwoWayScheme implements Choice {
    AUTOMATIC(
            "automatic",
            "Shrunk; but II with empty or repeated cells, and for statistics other than means, contrasts and variance components."),
    I("I", "Draws single values. It is right only if rows and columns have no effect."),
    II("II", "Draws rows and columns. It is right where their effects are strong, and cautious elsewhere."),
    HYBRID(
            "hybrid",
            "Draws row effects, column effects and residuals apart, and adds them. It has the variance of II."),
    MIXTURE("mixture", "Picks I or II for each replicate, by the residuals' share of the variation."),
    SHRUNK(
            "shrunk",
            "As hybrid, with each part scaled to its estimated variance. It suits strong and absent effects alike.");

    private final String label;
    private final String explanation;

    TwoWayScheme(String label, String explanation) {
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
