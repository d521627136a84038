package org.redraw.engine.choice;

/** How all resamples are put into one table. */
public enum ResampleLayout implements Choice {
    /** One below the other. */
    STACKED("stacked"),
    /** The table once, with a column for each resample that counts each row's copies. */
    WEIGHTS("weight columns");

    private final String label;

    ResampleLayout(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
