package org.redraw.engine.choice;

/** The middle of the jackknife's t interval. */
public enum IntervalCentre implements Choice {
    ESTIMATE("estimate", "The statistic on the data."),
    CORRECTED(
            "bias-corrected estimate",
            "The bias-corrected estimate, as in Tukey's interval. It has less bias but more noise.");

    private final String label;
    private final String explanation;

    IntervalCentre(String label, String explanation) {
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
