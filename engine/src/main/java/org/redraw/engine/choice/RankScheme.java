package org.redraw.engine.choice;

/** Whether the items of a ranking are resampled together or apart. */
public enum RankScheme implements Choice {
    AUTOMATIC("automatic", "Synchronous wherever that is possible."),
    SYNCHRONOUS(
            "synchronous", "Draws whole rows, and keeps the columns' dependence. For models scored on the same cases."),
    INDEPENDENT("independent", "Draws each column's rows apart. For many weakly dependent columns, such as genes.");

    private final String label;
    private final String explanation;

    RankScheme(String label, String explanation) {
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
