package org.redraw.engine.choice;

/** How a bootstrap resample is drawn. Each scheme but the Poisson can be stratified. */
public enum BootstrapScheme implements Choice {
    ORDINARY("ordinary", "Draws as many rows as there are, with replacement. For independent rows."),
    BALANCED("balanced", "As ordinary, but uses every row equally often, which sharpens the estimate of the bias."),
    BAYESIAN("Bayesian", "Gives the rows random weights, so that none ever drops out."),
    SMOOTHED("smoothed", "Adds noise to each draw, which helps medians and other quantiles of few rows."),
    M_OUT_OF_N("m-out-of-n", "Draws fewer rows, with replacement. It can work where ordinary fails, as for a maximum."),
    SUBSAMPLING("subsampling", "Draws fewer rows, without replacement. It assumes least, but needs many rows."),
    PARAMETRIC("parametric", "Draws from a fitted distribution. It helps on few rows, if the family is right."),
    CLUSTER("cluster", "Draws whole clusters. For rows that come in related sets, such as the visits of a patient."),
    MOVING_BLOCK("moving block", "Draws runs of consecutive rows. For a time series, sorted by time."),
    CIRCULAR_BLOCK(
            "circular block", "As moving block, but runs wrap around, so that the first and last rows count fully."),
    STATIONARY_BLOCK(
            "stationary block", "As circular block, with runs of random length. It depends least on the block length."),
    POISSON(
            "Poisson",
            "Reads the table once, without holding it. For very long tables and statistics built from sums."),
    SURVEY(
            "survey",
            "Draws the clusters or rows of each stratum of a survey, and rescales their weights (Rao and Wu).");

    private final String label;
    private final String explanation;

    BootstrapScheme(String label, String explanation) {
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

    public boolean hasBlocks() {
        return this == MOVING_BLOCK || this == CIRCULAR_BLOCK || this == STATIONARY_BLOCK;
    }

    /** Whether it can draw from a row's count, without telling its copies apart. */
    public boolean drawsFromCounts() {
        return this == ORDINARY || this == CLUSTER || this == BAYESIAN || this == POISSON;
    }

    public boolean drawsFewer() {
        return this == M_OUT_OF_N || this == SUBSAMPLING;
    }

    /** Whether its resamples hold new values rather than rows. */
    public boolean generates() {
        return this == SMOOTHED || this == PARAMETRIC;
    }
}
