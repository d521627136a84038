package org.redraw.engine.choice;

/** How a bootstrap test makes the data obey its null hypothesis. */
public enum NullScheme implements Choice {
    SHIFTED("shifted", "Resamples each group apart, so that it keeps its spread and shape."),
    POOLED("pooled", "Draws both groups from all rows, and so tests for one common distribution.");

    private final String label;
    private final String explanation;

    NullScheme(String label, String explanation) {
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
