package org.redraw.engine.choice;

/** The distributions of the parametric bootstrap. */
public enum Family implements Choice {
    NORMAL("normal"),
    LOG_NORMAL("log-normal"),
    EXPONENTIAL("exponential"),
    GAMMA("gamma"),
    WEIBULL("Weibull"),
    POISSON("Poisson"),
    BERNOULLI("Bernoulli");

    private final String label;

    Family(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
