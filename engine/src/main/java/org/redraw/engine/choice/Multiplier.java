package org.redraw.engine.choice;

/** The distribution of the wild bootstrap's multipliers. Each has mean 0 and variance 1. */
public enum Multiplier implements Choice {
    /** -1 or 1. */
    RADEMACHER("Rademacher"),
    /** Two points, with third moment 1. */
    MAMMEN("Mammen"),
    /** Six points, for few clusters. */
    WEBB("Webb"),
    NORMAL("normal");

    private final String label;

    Multiplier(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
