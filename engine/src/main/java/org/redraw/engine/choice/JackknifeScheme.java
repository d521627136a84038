package org.redraw.engine.choice;

/** Which rows a jackknife replicate leaves out. */
public enum JackknifeScheme implements Choice {
    DELETE_1("delete-1"),
    DELETE_D("delete-d"),
    DELETE_A_GROUP("delete-a-group");

    private final String label;

    JackknifeScheme(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
