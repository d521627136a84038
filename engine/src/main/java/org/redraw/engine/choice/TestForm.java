package org.redraw.engine.choice;

/** Whether a bootstrap test's statistic is divided by its standard error. */
public enum TestForm implements Choice {
    STUDENTIZED("studentized"),
    PLAIN("plain");

    private final String label;

    TestForm(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
