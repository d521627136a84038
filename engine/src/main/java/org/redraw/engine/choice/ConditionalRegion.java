package org.redraw.engine.choice;

/** The shape of a confidence set from the conditional distribution. */
public enum ConditionalRegion implements Choice {
    EQUAL_TAILED("equal-tailed"),
    /** It may be several intervals. */
    HIGHEST_DENSITY("highest-density"),
    /** An ellipsoid for several terms at once. */
    JOINT("joint");

    private final String label;

    ConditionalRegion(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
