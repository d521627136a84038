package org.redraw.engine.choice;

/** Which columns the summary has. */
public enum SummaryForm implements Choice {
    /** Every figure, with the same first columns in all analyses. */
    FULL("full"),
    /** The group's keys and the answer. */
    COMPACT("compact");

    private final String label;

    SummaryForm(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
