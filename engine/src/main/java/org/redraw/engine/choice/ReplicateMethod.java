package org.redraw.engine.choice;

/** How a survey's makers built the replicate weights that come with its file. Its manual says which. */
public enum ReplicateMethod implements Choice {
    BOOTSTRAP("bootstrap", "Each column is a bootstrap resample. The variance is the sum of squares over R - 1."),
    JACKKNIFE(
            "jackknife", "Each column leaves out one group (JK1). The variance is (R - 1) / R of the sum of squares."),
    PAIRED_JACKKNIFE(
            "paired jackknife",
            "Each column leaves out half of one stratum (JK2). The variance is the sum of squares."),
    BRR("BRR", "Balanced half samples. The variance is the sum of squares over R."),
    FAY("Fay", "As BRR, but the other half keeps a share of its weight, Fay's coefficient."),
    SUCCESSIVE_DIFFERENCE(
            "successive difference",
            "As in the American Community Survey. The variance is 4 / R of the sum of squares.");

    private final String label;
    private final String explanation;

    ReplicateMethod(String label, String explanation) {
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
