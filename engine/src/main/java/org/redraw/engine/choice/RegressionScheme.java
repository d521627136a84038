package org.redraw.engine.choice;

/** How the regression bootstrap makes a new sample. */
public enum RegressionScheme implements Choice {
    /** Each residual stays in its row and gets a random multiplier. */
    WILD("wild"),
    /** Residuals are drawn with replacement. */
    RESIDUAL("residual"),
    /** Rows are drawn with replacement. */
    PAIRS("pairs"),
    /** Clusters of rows are drawn with replacement. */
    CLUSTER_PAIRS("cluster pairs"),
    /** The residuals of a cluster share one multiplier. */
    WILD_CLUSTER("wild cluster"),
    /** The wild sample, fitted with the inverse squared residuals as weights. */
    SRIVASTAVA("Srivastava's wild");

    private final String label;

    RegressionScheme(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
