package org.redraw.engine.choice;

/** Which values of the statistic earn the first ranks. */
public enum RankOrder implements Choice {
    HIGHER("higher", "The highest value is first."),
    LOWER("lower", "The lowest value is first."),
    ABSOLUTE("further from 0", "The value furthest from 0 is first, as for the strength of a correlation.");

    private final String label;
    private final String explanation;

    RankOrder(String label, String explanation) {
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
