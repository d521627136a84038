package org.redraw.engine.choice;

/** How a bootstrap resample is drawn. Each scheme but the Poisson can be stratified. */
public enum BootstrapScheme implements Choice {
    /** n rows with replacement. */
    ORDINARY("ordinary"),
    /** As ordinary, but every row is drawn equally often over all replicates. */
    BALANCED("balanced"),
    /** Flat Dirichlet weights on the rows. */
    BAYESIAN("Bayesian"),
    /** Draws from a kernel density estimate. */
    SMOOTHED("smoothed"),
    /** m rows with replacement. */
    M_OUT_OF_N("m-out-of-n"),
    /** m rows without replacement. */
    SUBSAMPLING("subsampling"),
    /** Draws from a fitted distribution. */
    PARAMETRIC("parametric"),
    /** Whole clusters with replacement. */
    CLUSTER("cluster"),
    /** Runs of consecutive rows. */
    MOVING_BLOCK("moving block"),
    /** Runs that wrap from the last row to the first. */
    CIRCULAR_BLOCK("circular block"),
    /** Wrapping runs of geometric length. */
    STATIONARY_BLOCK("stationary block"),
    /** An independent Poisson count for each row, in one pass over a table of any length. */
    POISSON("Poisson");

    private final String label;

    BootstrapScheme(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public boolean hasBlocks() {
        return this == MOVING_BLOCK || this == CIRCULAR_BLOCK || this == STATIONARY_BLOCK;
    }

    public boolean drawsFewer() {
        return this == M_OUT_OF_N || this == SUBSAMPLING;
    }

    /** Whether its resamples hold new values rather than rows. */
    public boolean generates() {
        return this == SMOOTHED || this == PARAMETRIC;
    }
}
