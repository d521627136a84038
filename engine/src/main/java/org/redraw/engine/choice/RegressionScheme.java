package org.redraw.engine.choice;

/** How the regression bootstrap makes a new sample. */
public enum RegressionScheme implements Choice {
    WILD("wild", "Multiplies each residual by a random weight. For independent rows, also with unequal variances."),
    RESIDUAL("residual", "Draws the residuals with replacement. It assumes equal variances."),
    PAIRS("pairs", "Draws whole rows. It holds if the relation is not linear, but needs many rows."),
    CLUSTER_PAIRS("cluster pairs", "Draws whole clusters of related rows. It needs many clusters."),
    WILD_CLUSTER(
            "wild cluster", "Gives all rows of a cluster one random weight. For related rows, also in few clusters."),
    SRIVASTAVA(
            "Srivastava's wild",
            "Refits with the inverse squared residuals as weights. For comparison only: its variance is too small."),
    POISSON(
            "Poisson",
            "Counts each row or cluster a random number of times, in one pass. For least squares on more rows than memory holds."),
    SURVEY("survey", "Rao and Wu's: draws a survey's clusters within its strata, and rescales the sampling weights.");

    private final String label;
    private final String explanation;

    RegressionScheme(String label, String explanation) {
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
