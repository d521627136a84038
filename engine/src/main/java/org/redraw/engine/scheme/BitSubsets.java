package org.redraw.engine.scheme;

import org.apache.commons.rng.UniformRandomProvider;

/** Random subsets as bits, drawn 64 rows at a time. */
public final class BitSubsets {
    private static final int PRECISION = 6;

    private BitSubsets() {}

    public static int words(int size) {
        return (size + Long.SIZE - 1) / Long.SIZE;
    }

    /**
     * Sets each bit with about the right probability, and then corrects the count at random places. No step favours a
     * row, so every subset is equally likely.
     */
    public static void draw(int size, int chosen, UniformRandomProvider random, long[] bits) {
        int odds = (int) Math.min((1 << PRECISION) - 1, Math.round((double) chosen / size * (1 << PRECISION)));
        int count = 0;
        for (int word = 0; word < bits.length; word++) {
            long drawn = 0;
            // Each binary digit of the odds, from the last, halves the probability and adds itself.
            for (int digit = Integer.numberOfTrailingZeros(odds); digit < PRECISION; digit++) {
                drawn = (odds >> digit & 1) == 1 ? drawn | random.nextLong() : drawn & random.nextLong();
            }
            bits[word] = word == bits.length - 1 ? drawn & (-1L >>> -size) : drawn;
            count += Long.bitCount(bits[word]);
        }
        int step = count < chosen ? 1 : -1;
        long flippable = count < chosen ? 0 : 1;
        while (count != chosen) {
            int row = random.nextInt(size);
            long flips = (bits[row / Long.SIZE] >>> row & 1) ^ flippable ^ 1;
            bits[row / Long.SIZE] ^= flips << row;
            count += step * (int) flips;
        }
    }

    /** The set bits before a row. */
    public static int countBelow(long[] bits, int row) {
        int count = row % Long.SIZE == 0 ? 0 : Long.bitCount(bits[row / Long.SIZE] << -row);
        for (int word = 0; word < row / Long.SIZE; word++) {
            count += Long.bitCount(bits[word]);
        }
        return count;
    }
}
