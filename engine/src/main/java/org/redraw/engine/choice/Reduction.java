package org.redraw.engine.choice;

/** Which rows a reduced model removes. */
public enum Reduction implements Choice {
    NONE("none", "Keeps all rows."),
    AUTOMATIC("automatic", "Removes the rows that lie far from a robust fit."),
    COUNTS("by counts", "Removes as many of the lowest and the highest residuals as you say."),
    STABLE_RANKS(
            "stable ranks", "The rule of LePage and Podgórski, for the conditional scheme. It can cover too little.");

    private final String label;
    private final String explanation;

    Reduction(String label, String explanation) {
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
