package org.redraw.engine.math;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws indices below a bound, without bias and several from each 64 random bits: they are the digits, in the base of
 * the bound, of one draw below a power of it by Lemire's method of multiplying and rejecting.
 */
public final class UniformIndices {
    /** Keeps rejections below 1 in 64. */
    private static final long LARGEST_POWER = 1L << 58;

    private final long bound;
    private final int batch;
    private final long power;
    private final long rejectedBelow;

    public UniformIndices(int bound) {
        int digits = 1;
        long product = bound;
        while (digits < Long.SIZE && product <= LARGEST_POWER / bound) {
            digits++;
            product *= bound;
        }
        this.bound = bound;
        this.batch = digits;
        this.power = product;
        this.rejectedBelow = Long.remainderUnsigned(-product, product);
    }

    /** Fills a stretch of an array with indices from {@code offset} up to but not including {@code offset + bound}. */
    public void fill(UniformRandomProvider random, int offset, int[] indices, int from, int to) {
        long bits = 0;
        int left = 0;
        for (int i = from; i < to; i++) {
            if (left == 0) {
                do {
                    bits = random.nextLong();
                } while (Long.compareUnsigned(bits * power, rejectedBelow) < 0);
                left = batch;
            }
            // The high half of the product, with the bits read as unsigned.
            indices[i] = offset + (int) (Math.multiplyHigh(bits, bound) + ((bits >> 63) & bound));
            bits *= bound;
            left--;
        }
    }
}
