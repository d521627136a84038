package org.redraw.engine.choice;

/** How all resamples are put into one table. */
public enum ResampleLayout implements Choice {
    STACKED("stacked", "The resamples below each other, numbered in the column Replicate."),
    WEIGHTS(
            "weight columns",
            "The table as it is, with a column for each resample that says how often it holds each row.");

    private final String label;
    private final String explanation;

    ResampleLayout(String label, String explanation) {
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
