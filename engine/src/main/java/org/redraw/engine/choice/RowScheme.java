package org.redraw.engine.choice;

import java.util.List;

/** A scheme whose resamples consist of rows of the table, so that it works for any columns and any statistic. */
public enum RowScheme implements Choice {
    ORDINARY("ordinary", Purpose.BOOTSTRAP),
    BALANCED("balanced", Purpose.BOOTSTRAP),
    CLUSTER("cluster", Purpose.BOOTSTRAP),
    M_OUT_OF_N("m-out-of-n", Purpose.BOOTSTRAP),
    SUBSAMPLING("subsampling", Purpose.BOOTSTRAP),
    MOVING_BLOCK("moving block", Purpose.BOOTSTRAP),
    CIRCULAR_BLOCK("circular block", Purpose.BOOTSTRAP),
    STATIONARY_BLOCK("stationary block", Purpose.BOOTSTRAP),
    ONE_WAY("one-way array", Purpose.ARRAY),
    TWO_WAY("two-way array", Purpose.ARRAY),
    JACKKNIFE("jackknife", Purpose.JACKKNIFE),
    DELETE_D("delete-d jackknife", Purpose.JACKKNIFE),
    DELETE_A_GROUP("delete-a-group jackknife", Purpose.JACKKNIFE),
    PERMUTATION("permutation", Purpose.TEST),
    K_FOLD("k-fold", Purpose.VALIDATION),
    REPEATED("repeated k-fold", Purpose.VALIDATION),
    GROUPED("grouped k-fold", Purpose.VALIDATION),
    LEAVE_ONE_OUT("leave-one-out", Purpose.VALIDATION),
    MONTE_CARLO("Monte Carlo", Purpose.VALIDATION),
    /** The ordinary bootstrap's draws, to score a model on the rows that were not drawn. */
    OUT_OF_BAG("out-of-bag", Purpose.VALIDATION);

    private final String label;
    private final Purpose purpose;

    /** What a scheme's replicates are good for. */
    public enum Purpose {
        BOOTSTRAP,
        ARRAY,
        JACKKNIFE,
        TEST,
        VALIDATION
    }

    RowScheme(String label, Purpose purpose) {
        this.label = label;
        this.purpose = purpose;
    }

    @Override
    public String label() {
        return label;
    }

    public Purpose purpose() {
        return purpose;
    }

    public boolean takesStrata() {
        return purpose == Purpose.BOOTSTRAP || isOneOf(PERMUTATION, K_FOLD, REPEATED, GROUPED, OUT_OF_BAG);
    }

    public boolean takesClusters() {
        return isOneOf(CLUSTER, DELETE_A_GROUP, GROUPED, OUT_OF_BAG);
    }

    public boolean drawsFewer() {
        return isOneOf(M_OUT_OF_N, SUBSAMPLING);
    }

    public boolean hasBlocks() {
        return isOneOf(MOVING_BLOCK, CIRCULAR_BLOCK, STATIONARY_BLOCK);
    }

    public boolean hasFolds() {
        return isOneOf(K_FOLD, REPEATED, GROUPED);
    }

    /** Whether the user chooses the number of resamples; otherwise rows, groups or folds give it. */
    public boolean countsReplicates() {
        return !hasFolds() && !isOneOf(JACKKNIFE, DELETE_A_GROUP, LEAVE_ONE_OUT);
    }

    /** Whether a resample can hold a row more than once. */
    public boolean repeatsRows() {
        return this == OUT_OF_BAG || purpose == Purpose.ARRAY || (purpose == Purpose.BOOTSTRAP && this != SUBSAMPLING);
    }

    private boolean isOneOf(RowScheme... schemes) {
        return List.of(schemes).contains(this);
    }
}
