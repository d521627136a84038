package org.redraw.engine.choice;

/** Which of several samples are compared. All but the first make a family, whose level holds for all of it at once. */
public enum Comparisons implements Choice {
    PLAIN("one by one", "Two samples with each other, or each with the reference. Every result has its own level."),
    ALL_PAIRS("all pairs", "Every sample with every other. The level holds for all these results together."),
    AGAINST_REST(
            "each against the rest",
            "Every sample with all the others pooled. The level holds for all these results together."),
    AGAINST_REFERENCE(
            "each against the reference",
            "Every sample with the reference. The level holds for all these results together.");

    private final String label;
    private final String explanation;

    Comparisons(String label, String explanation) {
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
