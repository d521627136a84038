package org.redraw.engine.choice;

/** What to do with a row that lacks a value which the analysis needs. */
public enum MissingValues implements Choice {
    OMIT("leave out and count"),
    FAIL("fail");

    private final String label;

    MissingValues(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
