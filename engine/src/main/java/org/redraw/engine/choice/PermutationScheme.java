package org.redraw.engine.choice;

/** How the permutation test of two columns moves the second against the first. */
public enum PermutationScheme implements Choice {
    AUTO("automatic", "Circular shifts if a column gives the order in time, and else single rows."),
    ROWS("rows", "Shuffles single rows. For rows that are independent."),
    CIRCULAR_SHIFTS(
            "circular shifts",
            "Moves one series along the other, and its end round to its start. It keeps the series' memory, and has as many arrangements as rows."),
    BLOCKS("blocks", "Shuffles stretches of one series. It keeps most of the memory, and can give smaller p-values.");

    private final String label;
    private final String explanation;

    PermutationScheme(String label, String explanation) {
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
