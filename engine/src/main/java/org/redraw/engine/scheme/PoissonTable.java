package org.redraw.engine.scheme;

import org.apache.commons.rng.UniformRandomProvider;

/** Poisson counts by inverting a table of the distribution. It is immutable, so threads share it. */
final class PoissonTable {
    private static final PoissonTable ZERO = new PoissonTable(0, new double[] {1});

    private final int lowest;
    private final double[] cumulative;
    /** For equal slices of the probability, where the search starts. */
    private final int[] starts;

    private PoissonTable(int lowest, double[] cumulative) {
        this.lowest = lowest;
        this.cumulative = cumulative;
        this.starts = new int[Integer.highestOneBit(2 * cumulative.length)];
        for (int slice = 1; slice < starts.length; slice++) {
            starts[slice] = search(starts[slice - 1], (double) slice / starts.length);
        }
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
        double probability = random.nextDouble();
        return lowest + search(starts[(int) (probability * starts.length)], probability);
    }

    private int search(int from, double probability) {
        double target = probability * cumulative[cumulative.length - 1];
        int index = from;
        while (cumulative[index] < target) {
            index++;
        }
        return index;
    }
}
