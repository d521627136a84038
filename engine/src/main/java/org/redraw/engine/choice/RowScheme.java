package org.redraw.engine.choice;

import java.util.List;

/** A scheme whose resamples consist of rows of the table, so that it works for any columns and any statistic. */
public enum RowScheme implements Choice {
    ORDINARY("ordinary", BootstrapScheme.ORDINARY.explanation(), Purpose.BOOTSTRAP),
    BALANCED("balanced", BootstrapScheme.BALANCED.explanation(), Purpose.BOOTSTRAP),
    CLUSTER("cluster", BootstrapScheme.CLUSTER.explanation(), Purpose.BOOTSTRAP),
    M_OUT_OF_N("m-out-of-n", BootstrapScheme.M_OUT_OF_N.explanation(), Purpose.BOOTSTRAP),
    SUBSAMPLING("subsampling", BootstrapScheme.SUBSAMPLING.explanation(), Purpose.BOOTSTRAP),
    MOVING_BLOCK("moving block", BootstrapScheme.MOVING_BLOCK.explanation(), Purpose.BOOTSTRAP),
    CIRCULAR_BLOCK("circular block", BootstrapScheme.CIRCULAR_BLOCK.explanation(), Purpose.BOOTSTRAP),
    STATIONARY_BLOCK("stationary block", BootstrapScheme.STATIONARY_BLOCK.explanation(), Purpose.BOOTSTRAP),
    SURVEY("survey", BootstrapScheme.SURVEY.explanation(), Purpose.BOOTSTRAP),
    ONE_WAY(
            "one-way array",
            "Draws blocks, such as batches or clinics, and reshuffles the rows within them.",
            Purpose.ARRAY),
    TWO_WAY("two-way array", "Draws the rows and the columns of crossed data, such as items by raters.", Purpose.ARRAY),
    JACKKNIFE(
            "jackknife", "Leaves out each row once. It gives a standard error without randomness.", Purpose.JACKKNIFE),
    DELETE_D(
            "delete-d jackknife",
            "Leaves out several rows at a time, which also works for medians.",
            Purpose.JACKKNIFE),
    DELETE_A_GROUP(
            "delete-a-group jackknife",
            "Leaves out each cluster or random group once. It gives a standard error in few resamples.",
            Purpose.JACKKNIFE),
    PERMUTATION(
            "permutation",
            "Shuffles some columns against the others, to test whether a result could be chance.",
            Purpose.TEST),
    K_FOLD("k-fold", ValidationScheme.K_FOLD.explanation(), Purpose.VALIDATION),
    REPEATED("repeated k-fold", ValidationScheme.REPEATED.explanation(), Purpose.VALIDATION),
    GROUPED("grouped k-fold", ValidationScheme.GROUPED.explanation(), Purpose.VALIDATION),
    LEAVE_ONE_OUT("leave-one-out", ValidationScheme.LEAVE_ONE_OUT.explanation(), Purpose.VALIDATION),
    MONTE_CARLO("Monte Carlo", ValidationScheme.MONTE_CARLO.explanation(), Purpose.VALIDATION),
    OUT_OF_BAG(
            "out-of-bag",
            "Draws as ordinary does, to score a model on the rows that were not drawn.",
            Purpose.VALIDATION),
    ROLLING_ORIGIN(
            "rolling origin",
            "Tests on one stretch of time after another, and trains only on what came before it.",
            Purpose.VALIDATION);

    private final String label;
    private final String explanation;
    private final Purpose purpose;

    /** What a scheme's replicates are good for. */
    public enum Purpose {
        BOOTSTRAP,
        ARRAY,
        JACKKNIFE,
        TEST,
        VALIDATION
    }

    RowScheme(String label, String explanation, Purpose purpose) {
        this.label = label;
        this.explanation = explanation;
        this.purpose = purpose;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String explanation() {
        return explanation;
    }

    public Purpose purpose() {
        return purpose;
    }

    public boolean takesStrata() {
        return purpose == Purpose.BOOTSTRAP || isOneOf(PERMUTATION, K_FOLD, REPEATED, GROUPED, OUT_OF_BAG);
    }

    public boolean takesClusters() {
        return isOneOf(CLUSTER, SURVEY, DELETE_A_GROUP, GROUPED, OUT_OF_BAG);
    }

    public boolean drawsFewer() {
        return isOneOf(M_OUT_OF_N, SUBSAMPLING);
    }

    public boolean hasBlocks() {
        return isOneOf(MOVING_BLOCK, CIRCULAR_BLOCK, STATIONARY_BLOCK);
    }

    public boolean hasFolds() {
        return isOneOf(K_FOLD, REPEATED, GROUPED, ROLLING_ORIGIN);
    }

    /** Whether the user chooses the number of resamples; otherwise rows, groups or folds give it. */
    public boolean countsReplicates() {
        return !hasFolds() && !isOneOf(JACKKNIFE, DELETE_A_GROUP, LEAVE_ONE_OUT);
    }

    /** Whether a resample can hold a row more than once. */
    public boolean repeatsRows() {
        return this == OUT_OF_BAG
                || purpose == Purpose.ARRAY
                || (purpose == Purpose.BOOTSTRAP && !isOneOf(SUBSAMPLING, SURVEY));
    }

    private boolean isOneOf(RowScheme... schemes) {
        return List.of(schemes).contains(this);
    }
}
