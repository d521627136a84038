package org.redraw.engine.choice;

/** How residuals are rearranged. */
public enum ResidualScheme implements Choice {
    /** McCullagh's test, inverted. */
    PERMUTATION("permutation"),
    WITH_REPLACEMENT("with replacement"),
    /** Permuted, projected off the other columns, and stretched to their former length. */
    PROJECTED("projected permutation"),
    ROTATION("rotation"),
    /** LePage and Podgórski's permutation of the fitted residuals. */
    CONDITIONAL("conditional permutation");

    private final String label;

    ResidualScheme(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
