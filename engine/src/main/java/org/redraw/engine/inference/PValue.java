package org.redraw.engine.inference;

import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.TwoSidedRule;

/**
 * A p-value with the count behind it.
 *
 * @param extreme the replicates at least as extreme as the data; for a doubled p-value, those in the smaller tail
 * @param total the replicates in which the statistic is defined
 * @param factor 2 for a doubled tail, else 1
 * @param exact whether the replicates are all arrangements, the observed one among them
 */
public record PValue(int extreme, int total, int factor, boolean exact) {
    /**
     * Counts the replicates; ties with the observed value are extreme, and NaN is left out.
     *
     * @param centre the null value, from which the absolute rule measures
     * @param tolerance values this close are ties
     */
    public static PValue of(
            double[] replicates,
            double observed,
            double centre,
            double tolerance,
            Alternative alternative,
            TwoSidedRule rule,
            boolean exact) {
        int total = 0;
        int atMost = 0;
        int atLeast = 0;
        int asFar = 0;
        for (double value : replicates) {
            total += Double.isNaN(value) ? 0 : 1;
            atMost += value <= observed + tolerance ? 1 : 0;
            atLeast += value >= observed - tolerance ? 1 : 0;
            asFar += Math.abs(value - centre) >= Math.abs(observed - centre) - tolerance ? 1 : 0;
        }
        return switch (alternative) {
            case LESS -> new PValue(atMost, total, 1, exact);
            case GREATER -> new PValue(atLeast, total, 1, exact);
            case TWO_SIDED ->
                rule == TwoSidedRule.ABSOLUTE
                        ? new PValue(asFar, total, 1, exact)
                        : new PValue(Math.min(atMost, atLeast), total, 2, exact);
        };
    }

    /** Random replicates count the data as one more, so the value is never 0 (Phipson and Smyth 2010). */
    public double value() {
        return scaled(exact ? (double) extreme / total : (extreme + 1.0) / (total + 1.0));
    }

    /** The lower Clopper-Pearson limit for the p-value that endless replicates would give. */
    public double lower(double level) {
        return exact ? value() : scaled(Events.exactLower(extreme, total, (1 - level) / 2));
    }

    public double upper(double level) {
        return exact ? value() : scaled(1 - Events.exactLower(total - extreme, total, (1 - level) / 2));
    }

    private double scaled(double share) {
        return Math.min(1, factor * share);
    }
}
