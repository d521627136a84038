package org.redraw.engine.choice;

/** How the regression jackknife deletes rows and weighs the fits. */
public enum RegressionJackknifeScheme implements Choice {
    /** Each fit counts in proportion to its det(X'X). */
    WEIGHTED("Wu's weighted"),
    HINKLEY("Hinkley's"),
    ORDINARY("ordinary"),
    DELETE_A_CLUSTER("delete-a-cluster");

    private final String label;

    RegressionJackknifeScheme(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
