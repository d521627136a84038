package org.redraw.engine.choice;

/** What to do with a row that lacks a value which the analysis needs. */
public enum MissingValues implements Choice {
    OMIT("leave out and count", "Leaves the row out, and counts it in Notes."),
    FAIL("fail", "Stops with an error at the first such row.");

    private final String label;
    private final String explanation;

    MissingValues(String label, String explanation) {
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
