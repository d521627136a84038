package org.redraw.engine.metric;

/** How far a unit that the data happen not to hold could lower a metric, and how far raise it. Neither is negative. */
public record Reach(double down, double up) {
    /** For a metric without a worst row, which only the rows at hand can tell of. */
    public static final Reach UNKNOWN = new Reach(0, 0);

    /** Of a mean of values from 0 to 1, if the new unit has this part of the weight. */
    static Reach ofShare(double share, double part) {
        return new Reach(share * part, (1 - share) * part);
    }

    /** Of this metric less another of the same rows. */
    public Reach minus(Reach other) {
        return new Reach(down + other.up, up + other.down);
    }
}
