package org.redraw.engine.choice;

/** What a residual is divided by, to make up for the fit's pull towards its row. */
public enum ResidualScale implements Choice {
    /** The root of 1 - leverage. */
    LEVERAGE("leverage-adjusted"),
    RAW("raw"),
    /** 1 - leverage, which gives the row's residual under the fit to the other rows. */
    DELETED("deleted");

    private final String label;

    ResidualScale(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
