package org.redraw.engine.scheme;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Poisson counts by inverting a table of the distribution. It is immutable, so threads share it. */
final class PoissonTable {
    private static final PoissonTable ZERO = new PoissonTable(0, new double[] {1});

    private final int lowest;
    private final double[] cumulative;

    private PoissonTable(int lowest, double[] cumulative) {
        this.lowest = lowest;
        this.cumulative = cumulative;
    }

    /** The table leaves out less probability than a double can tell from 0. */
    static PoissonTable of(double mean) {
        if (mean == 0) {
            return ZERO;
        }
        double reach = 20 + 10 * Math.sqrt(mean);
        int lowest = (int) Math.max(0, mean - reach);
        double[] cumulative = new double[(int) (mean + reach) - lowest];
        double odds = 1;
        double total = 0;
        for (int index = 0; index < cumulative.length; index++) {
            total += odds;
            cumulative[index] = total;
            odds *= mean / (lowest + index + 1);
        }
        return new PoissonTable(lowest, cumulative);
    }

    int sample(UniformRandomProvider random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        return lowest + (found >= 0 ? found : -found - 1);
    }
}
