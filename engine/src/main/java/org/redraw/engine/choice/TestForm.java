package org.redraw.engine.choice;

/** Whether a bootstrap test's statistic is divided by its standard error. */
public enum TestForm implements Choice {
    STUDENTIZED(
            "studentized",
            "Divides the statistic by its standard error in every resample, which keeps the test nearer its level."),
    PLAIN("plain", "Takes the statistic as it is, which is quicker.");

    private final String label;
    private final String explanation;

    TestForm(String label, String explanation) {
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
