package org.redraw.engine.choice;

/** How a two-way array is resampled (McCullagh 2000, section 4). */
public enum TwoWayScheme implements Choice {
    /** Shrunk; but II where cells are empty or repeated, and for a statistic of the distribution's shape. */
    AUTOMATIC("automatic"),
    /** Values are drawn from the whole array, whatever their row and column. */
    I("I"),
    /** Rows are drawn, and so are columns. */
    II("II"),
    /** Row effects, column effects and residuals are drawn apart, and added. */
    HYBRID("hybrid"),
    /** I with the residuals' share of the sum of squares as its probability, else II. */
    MIXTURE("mixture"),
    /** The hybrid, with each part scaled to its estimated variance component. */
    SHRUNK("shrunk");

    private final String label;

    TwoWayScheme(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
