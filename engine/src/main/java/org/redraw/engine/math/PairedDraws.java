package org.redraw.engine.math;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * A replicate's generator, which also draws many indices in one loop. They are those that {@code nextInt(size)} gives,
 * one from each half of a word, but the loop takes both halves at once.
 */
public final class PairedDraws extends XoRoShiRo128PlusPlus {
    private static final long HALF = 0xffffffffL;
    private static final long NONE = -1;

    /** The high half of the last word, until it is used. */
    private long spare = NONE;

    PairedDraws(long first, long second) {
        super(first, second);
    }

    @Override
    public int nextInt() {
        if (spare != NONE) {
            int half = (int) spare;
            spare = NONE;
            return half;
        }
        long word = next();
        spare = word >>> Integer.SIZE;
        return (int) word;
    }

    /** Adds 1 to the count of each index drawn from a range. */
    public static void count(UniformRandomProvider random, int first, int size, int draws, double[] counts) {
        int left = draws;
        if (random instanceof PairedDraws own) {
            for (; left > 0 && own.spare != NONE; left--) {
                counts[first + own.nextInt(size)]++;
            }
            long rejected = left < 2 ? 0 : (HALF + 1) % size;
            while (left >= 2) {
                long word = own.next();
                long low = (word & HALF) * size;
                long high = (word >>> Integer.SIZE) * size;
                if ((low & HALF) >= rejected) {
                    counts[first + (int) (low >>> Integer.SIZE)]++;
                    left--;
                }
                if ((high & HALF) >= rejected) {
                    counts[first + (int) (high >>> Integer.SIZE)]++;
                    left--;
                }
            }
        }
        for (; left > 0; left--) {
            counts[first + random.nextInt(size)]++;
        }
    }

    /** Adds up the values at the indices that {@link #count} would draw. */
    public static double sum(UniformRandomProvider random, int first, int size, int draws, double[] values) {
        int left = draws;
        double sum = 0;
        double other = 0;
        if (random instanceof PairedDraws own) {
            for (; left > 0 && own.spare != NONE; left--) {
                sum += values[first + own.nextInt(size)];
            }
            long rejected = left < 2 ? 0 : (HALF + 1) % size;
            while (left >= 2) {
                long word = own.next();
                long low = (word & HALF) * size;
                long high = (word >>> Integer.SIZE) * size;
                if ((low & HALF) >= rejected) {
                    sum += values[first + (int) (low >>> Integer.SIZE)];
                    left--;
                }
                if ((high & HALF) >= rejected) {
                    other += values[first + (int) (high >>> Integer.SIZE)];
                    left--;
                }
            }
        }
        for (; left > 0; left--) {
            sum += values[first + random.nextInt(size)];
        }
        return sum + other;
    }

    /** Adds what {@link #sum} gives, to the last bit, to the first of two sums, and the squared distances from a centre to the second. */
    public static void addWithSquares(
            UniformRandomProvider random,
            int first,
            int size,
            int draws,
            double[] values,
            double centre,
            double[] sums) {
        int left = draws;
        double sum = 0;
        double other = 0;
        double squares = 0;
        while (left > 0) {
            if (left >= 2 && random instanceof PairedDraws own && own.spare == NONE) {
                long word = own.next();
                long low = (word & HALF) * size;
                long high = (word >>> Integer.SIZE) * size;
                if (isAccepted(low, size)) {
                    double value = values[first + (int) (low >>> Integer.SIZE)];
                    sum += value;
                    squares += (value - centre) * (value - centre);
                    left--;
                }
                if (isAccepted(high, size)) {
                    double value = values[first + (int) (high >>> Integer.SIZE)];
                    other += value;
                    squares += (value - centre) * (value - centre);
                    left--;
                }
            } else {
                double value = values[first + random.nextInt(size)];
                sum += value;
                squares += (value - centre) * (value - centre);
                left--;
            }
        }
        sums[0] += sum + other;
        sums[1] += squares;
    }

    /** The first comparison spares nearly every draw the division. */
    private static boolean isAccepted(long product, int size) {
        return (product & HALF) >= size || (product & HALF) >= (HALF + 1) % size;
    }
}
