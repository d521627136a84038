package org.redraw.engine.choice;

/** How replicates from elsewhere were drawn. */
public enum ReplicateKind implements Choice {
    BOOTSTRAP("bootstrap", "From resamples as large as the data. They give intervals."),
    JACKKNIFE("jackknife", "Each row, or each of some equal groups, was left out once. They give a standard error."),
    PERMUTATION("permutation", "From shuffled data. They give a p-value.");

    private final String label;
    private final String explanation;

    ReplicateKind(String label, String explanation) {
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
