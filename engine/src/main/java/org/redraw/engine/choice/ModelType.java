package org.redraw.engine.choice;

/** What a regression predicts, and how it is fitted. */
public enum ModelType implements Choice {
    LINEAR("linear", "The mean of a number, by least squares."),
    LOGISTIC("logistic", "The chance of one of two outcomes, such as yes or no. It gives odds ratios."),
    POISSON(
            "Poisson",
            "The mean of a count, or its rate per exposure. It gives rate ratios, and allows for counts that vary more than Poisson's."),
    QUANTILE("quantile", "The median of a number, or another quantile."),
    HUBER("Huber", "The centre of a number, with less weight on outlying responses."),
    REWEIGHTED(
            "reweighted",
            "The mean of a number, with less weight on rows whose errors are estimated to be large. It is more precise than linear if their size depends much on the predictors.");

    private final String label;
    private final String explanation;

    ModelType(String label, String explanation) {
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

    /** Whether the coefficients are logarithms of odds or rates, fitted by maximum likelihood. */
    public boolean hasLink() {
        return this == LOGISTIC || this == POISSON;
    }
}
