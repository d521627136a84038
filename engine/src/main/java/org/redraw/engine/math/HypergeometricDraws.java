package org.redraw.engine.math;

import org.apache.commons.rng.UniformRandomProvider;

/** How many marked items a draw without replacement holds, in a time that does not grow with the items. */
public final class HypergeometricDraws {
    /** Up to this many, taking the items one by one is quicker. */
    private static final int MOST_TO_TAKE = 24;

    private static final double WIDTH_PER_SD = 2 * Math.sqrt(2 / Math.E);
    private static final double LEAST_WIDTH = 3 - 2 * Math.sqrt(3 / Math.E);

    private HypergeometricDraws() {}

    public static long draw(long items, long marked, long drawn, UniformRandomProvider random) {
        if (marked > items - marked) {
            return drawn - draw(items, items - marked, drawn, random);
        }
        if (drawn > items - drawn) {
            return marked - draw(items, marked, items - drawn, random);
        }
        // The marked and the drawn items can change roles.
        long fewer = Math.min(marked, drawn);
        long more = Math.max(marked, drawn);
        if (fewer > MOST_TO_TAKE) {
            return rejecting((double) items, (double) more, (double) fewer, random);
        }
        long hits = 0;
        for (long taken = 0; taken < fewer; taken++) {
            hits += random.nextLong(items - taken) < more - hits ? 1 : 0;
        }
        return hits;
    }

    /** Stadlober's ratio of uniforms. */
    private static long rejecting(double items, double marked, double drawn, UniformRandomProvider random) {
        double mean = drawn * marked / items;
        double variance = mean * (1 - marked / items) * (items - drawn) / (items - 1);
        double width = WIDTH_PER_SD * Math.sqrt(variance + 0.5) + LEAST_WIDTH;
        double mode = Math.floor((drawn + 1) * (marked + 1) / (items + 2));
        double others = items - marked - drawn;
        while (true) {
            double height = random.nextDouble();
            double hits = Math.floor(mean + 0.5 + width * (random.nextDouble() - 0.5) / height);
            if (hits >= 0
                    && hits <= drawn
                    && 2 * Math.log(height)
                            <= logRatio(mode, hits)
                                    + logRatio(marked - mode, marked - hits)
                                    + logRatio(drawn - mode, drawn - hits)
                                    + logRatio(others + mode, others + hits)) {
                return (long) hits;
            }
        }
    }

    /** Of two factorials, by Stirling's series, arranged so that no large terms cancel. */
    private static double logRatio(double above, double below) {
        return (above - below) * (Math.log(above + 1) - 1)
                + (below + 0.5) * Math.log1p((above - below) / (below + 1))
                + BinomialDraws.remainder(above)
                - BinomialDraws.remainder(below);
    }
}
