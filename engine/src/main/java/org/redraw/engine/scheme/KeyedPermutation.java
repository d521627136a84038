package org.redraw.engine.scheme;

import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.RandomStream;

/**
 * A random permutation that is computed, not stored, since replicates times rows would not fit in memory. It is a Feistel
 * network on the next power of two, repeated until it lands inside the range (Black and Rogaway 2002).
 */
final class KeyedPermutation {
    /** Narrower networks reach their permutations too unevenly. */
    private static final int FEWEST_BITS = 8;

    private static final int WIDE_BITS = 20;

    private final long size;
    private final int lowBits;
    private final long highMask;
    private final long[] keys;

    KeyedPermutation(long size, UniformRandomProvider random) {
        int bits = Math.max(FEWEST_BITS, Long.SIZE - Long.numberOfLeadingZeros(size - 1));
        this.size = size;
        this.lowBits = bits / 2;
        this.highMask = (1L << (bits - lowBits)) - 1;
        this.keys = random.longs(bits < WIDE_BITS ? 12 : 4).toArray();
    }

    long apply(long index) {
        long lowMask = (1L << lowBits) - 1;
        long low = index & lowMask;
        long high = index >>> lowBits;
        do {
            for (int round = 0; round < keys.length; round += 2) {
                high ^= RandomStream.mix(keys[round] + low) & highMask;
                low ^= RandomStream.mix(keys[round + 1] + high) & lowMask;
            }
        } while ((high << lowBits | low) >= size);
        return high << lowBits | low;
    }
}
