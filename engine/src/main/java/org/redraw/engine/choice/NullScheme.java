package org.redraw.engine.choice;

/** How a bootstrap test makes the data obey its null hypothesis. */
public enum NullScheme implements Choice {
    /** Each sample is resampled apart and moved to the null value; it keeps its spread and shape. */
    SHIFTED("shifted"),
    /** Both samples are drawn from their union: the hypothesis is one common distribution. */
    POOLED("pooled");

    private final String label;

    NullScheme(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
