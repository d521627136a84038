package org.redraw.engine.choice;

/** How replicates from elsewhere were drawn. */
public enum ReplicateKind implements Choice {
    BOOTSTRAP("bootstrap"),
    /** Each of some equal parts was deleted once. */
    JACKKNIFE("jackknife"),
    /** At random, under the null hypothesis. */
    PERMUTATION("permutation");

    private final String label;

    ReplicateKind(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
