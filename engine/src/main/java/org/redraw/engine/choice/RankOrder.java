package org.redraw.engine.choice;

/** Which values of the statistic earn the first ranks. */
public enum RankOrder implements Choice {
    HIGHER("higher"),
    LOWER("lower"),
    /** Further from 0, whichever the sign. */
    ABSOLUTE("further from 0");

    private final String label;

    RankOrder(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
