package org.redraw.engine.poisson;

import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.RandomStream;

/** Independent Poisson counts with mean 1. Twelve random bits settle all but about 1 in 600; those draw more. */
final class PoissonWeights {
    private static final int BITS = 12;
    private static final int SLOTS = 1 << BITS;
    private static final int PER_DRAW = Long.SIZE / BITS;
    private static final byte UNSETTLED = -1;

    /** Larger counts are rarer than a double can tell from never. */
    private static final int LARGEST = 18;

    private static final byte[] TABLE = table();

    private PoissonWeights() {}

    private static byte[] table() {
        byte[] table = new byte[SLOTS];
        for (int slot = 0; slot < SLOTS; slot++) {
            int count = quantile((double) slot / SLOTS);
            table[slot] = count == quantile((slot + 1.0) / SLOTS) ? (byte) count : UNSETTLED;
        }
        return table;
    }

    private static int quantile(double probability) {
        int count = 0;
        double term = 1 / Math.E;
        for (double cumulative = term; cumulative <= probability && count < LARGEST; cumulative += term) {
            term /= ++count;
        }
        return count;
    }

    /** The family of generators for a block of rows, counted from 0. */
    static RandomStream ofBlock(RandomStream stream, long block) {
        return stream.branch("block " + block);
    }

    static void fill(UniformRandomProvider random, double[] weights, int size) {
        for (int start = 0; start < size; start += PER_DRAW) {
            long bits = random.nextLong();
            int end = Math.min(size, start + PER_DRAW);
            for (int row = start; row < end; row++) {
                int slot = (int) bits & (SLOTS - 1);
                bits >>>= BITS;
                weights[row] = TABLE[slot] == UNSETTLED ? quantile((slot + random.nextDouble()) / SLOTS) : TABLE[slot];
            }
        }
    }
}
