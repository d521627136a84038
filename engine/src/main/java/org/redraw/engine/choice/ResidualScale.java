package org.redraw.engine.choice;

/** What a residual is divided by, to make up for the fit's pull towards its row. */
public enum ResidualScale implements Choice {
    LEVERAGE(
            "leverage-adjusted",
            "Enlarged by as much as the fit shrinks them. With the wild scheme, the variance HC2."),
    RAW("raw", "As they are. With the wild scheme, HC0."),
    DELETED("deleted", "Each row's residual from the fit to the other rows. With the wild scheme, the cautious HC3.");

    private final String label;
    private final String explanation;

    ResidualScale(String label, String explanation) {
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
