package org.redraw.engine.choice;

/** The distributions of the parametric bootstrap. */
public enum Family implements Choice {
    NORMAL("normal", "For symmetric, bell-shaped data."),
    LOG_NORMAL("log-normal", "For positive data whose logarithms are bell-shaped, such as incomes."),
    EXPONENTIAL("exponential", "For waiting times between events that come at a constant rate."),
    GAMMA("gamma", "For positive, skewed amounts."),
    WEIBULL("Weibull", "For lifetimes, with a risk that rises or falls with age."),
    POISSON("Poisson", "For counts of events."),
    BERNOULLI("Bernoulli", "For zeros and ones.");

    private final String label;
    private final String explanation;

    Family(String label, String explanation) {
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
