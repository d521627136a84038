package org.redraw.engine.choice;

/** Which rows a jackknife replicate leaves out. */
public enum JackknifeScheme implements Choice {
    DELETE_1("delete-1", "One row at a time. For smooth statistics, such as means, ratios and correlations."),
    DELETE_D("delete-d", "Several rows at a time, which also works for medians. It does not compare groups."),
    DELETE_A_GROUP(
            "delete-a-group", "One cluster at a time, or one random group of rows, which is quick on a long table.");

    private final String label;
    private final String explanation;

    JackknifeScheme(String label, String explanation) {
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
