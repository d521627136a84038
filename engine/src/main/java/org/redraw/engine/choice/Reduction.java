package org.redraw.engine.choice;

/** Which rows a reduced model removes. */
public enum Reduction implements Choice {
    NONE("none"),
    /** Those beyond a fence around the least-absolute-deviations fit. */
    AUTOMATIC("automatic"),
    /** Given numbers of the lowest and the highest residuals. */
    COUNTS("by counts"),
    /** LePage and Podgórski's rule: those whose extreme rank holds throughout a first confidence region. */
    STABLE_RANKS("stable ranks");

    private final String label;

    Reduction(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
