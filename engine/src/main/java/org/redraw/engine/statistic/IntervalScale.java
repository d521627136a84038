package org.redraw.engine.statistic;

/** The scale on which a statistic's error is most nearly normal, and its interval keeps within its range. */
public enum IntervalScale {
    LINEAR,
    LOGARITHM,
    /** The logarithm of a statistic that grows like the sd. */
    SPREAD,
    /** Half the logarithm of one that grows like the variance. */
    SQUARED_SPREAD,
    /** Fisher's z. */
    CORRELATION;

    public boolean isSpread() {
        return this == SPREAD || this == SQUARED_SPREAD;
    }

    public boolean holds(double estimate) {
        return slope(estimate) > 0 && Double.isFinite(slope(estimate));
    }

    /** The scale's derivative. */
    public double slope(double estimate) {
        return switch (this) {
            case LINEAR -> 1;
            case LOGARITHM, SPREAD -> 1 / estimate;
            case SQUARED_SPREAD -> 0.5 / estimate;
            case CORRELATION -> 1 / (1 - estimate * estimate);
        };
    }

    /** A deletion's change on this scale. A spread's is taken from its square, which one row cannot move without bound. */
    public double change(double estimate, double change) {
        double linear = slope(estimate) * change;
        return switch (this) {
            case LINEAR, SQUARED_SPREAD -> linear;
            case LOGARITHM -> Math.log1p(linear);
            case SPREAD -> linear + linear * linear / 2;
            case CORRELATION -> (Math.log1p(change / (1 + estimate)) - Math.log1p(-change / (1 - estimate))) / 2;
        };
    }

    /** The value that lies a distance from the estimate on this scale. */
    public double moved(double estimate, double distance) {
        return switch (this) {
            case LINEAR -> estimate + distance;
            case LOGARITHM, SPREAD -> estimate * Math.exp(distance);
            case SQUARED_SPREAD -> estimate * Math.exp(2 * distance);
            case CORRELATION -> (estimate + Math.tanh(distance)) / (1 + estimate * Math.tanh(distance));
        };
    }
}
