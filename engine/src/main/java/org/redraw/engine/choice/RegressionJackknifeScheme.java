package org.redraw.engine.choice;

/** How the regression jackknife deletes rows and weighs the fits. */
public enum RegressionJackknifeScheme implements Choice {
    WEIGHTED(
            "Wu's weighted",
            "Wu's: counts each fit by how well its rows determine the model. With one row deleted, the sandwich HC2."),
    HINKLEY("Hinkley's", "The sandwich HC1, which is too small under high leverage."),
    ORDINARY("ordinary", "Counts all fits alike. It is close to HC3, and errs on the large side."),
    DELETE_A_CLUSTER("delete-a-cluster", "Deletes whole clusters, and so allows for any dependence within them."),
    DELETE_A_GROUP(
            "delete-a-group", "For a survey: deletes each cluster, and gives its weight to the rest of its stratum.");

    private final String label;
    private final String explanation;

    RegressionJackknifeScheme(String label, String explanation) {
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
