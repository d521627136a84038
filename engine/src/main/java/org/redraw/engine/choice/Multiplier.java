package org.redraw.engine.choice;

/** The distribution of the wild bootstrap's multipliers. Each has mean 0 and variance 1. */
public enum Multiplier implements Choice {
    RADEMACHER("Rademacher", "Plus or minus 1. It suits most data."),
    MAMMEN("Mammen", "Two values that keep the skewness of the residuals."),
    WEBB("Webb", "Six values. For fewer than 12 clusters."),
    NORMAL("normal", "Draws from the standard normal distribution.");

    private final String label;
    private final String explanation;

    Multiplier(String label, String explanation) {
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
