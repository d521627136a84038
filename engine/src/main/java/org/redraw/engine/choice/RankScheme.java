package org.redraw.engine.choice;

/** Whether the items of a ranking are resampled together or apart. */
public enum RankScheme implements Choice {
    /** Synchronous where the items share their rows and the ranks are not conditional; else independent. */
    AUTOMATIC("automatic"),
    /** Whole rows are drawn, so that all columns get the same ones. */
    SYNCHRONOUS("synchronous"),
    /** Each item draws its own rows; the response travels with each. */
    INDEPENDENT("independent");

    private final String label;

    RankScheme(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
