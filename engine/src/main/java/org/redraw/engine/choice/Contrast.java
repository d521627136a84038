package org.redraw.engine.choice;

/** How two samples' statistics are compared. */
public enum Contrast implements Choice {
    DIFFERENCE("difference", "A group's statistic minus that of the reference."),
    RATIO("ratio", "A group's statistic divided by that of the reference."),
    RELATIVE_CHANGE("relative change", "The difference as a share of the reference: 0.05 is 5% more."),
    STANDARDIZED("Cohen's d", "The difference in means, in pooled standard deviations."),
    ODDS_RATIO("odds ratio", "The odds of an outcome in a group, divided by those in the reference."),
    SUPERIORITY("P(X > Y)", "The chance that a row of a group exceeds a row of the reference, with ties as half.");

    private final String label;
    private final String explanation;

    Contrast(String label, String explanation) {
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

    /** Its value between samples that are alike. */
    public double neutral() {
        return switch (this) {
            case DIFFERENCE, RELATIVE_CHANGE, STANDARDIZED -> 0;
            case RATIO, ODDS_RATIO -> 1;
            case SUPERIORITY -> 0.5;
        };
    }

    /** Whether it compares any statistic. The others are measures of their own, which take the mean's place. */
    public boolean isGeneral() {
        return this == DIFFERENCE || this == RATIO || this == RELATIVE_CHANGE;
    }

    @Override
    public String title() {
        return switch (this) {
            case STANDARDIZED -> "Standardized difference (Cohen's d)";
            case SUPERIORITY -> "Chance of a higher value, P(X > Y)";
            default -> Choice.super.title();
        };
    }
}
