package org.redraw.engine.math;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Sorts items by the bits of their values, in time linear in their number. Equal values keep their order. Sorting again
 * allocates nothing.
 */
public final class RadixOrder {
    private static final int MOST_FOR_INSERTION = 64;
    private static final int FEWEST_FOR_LONG_DIGITS = 4096;

    private final int digitBits;
    private final int[] starts;
    private long[] keys;
    private long[] spareKeys;
    private int[] items;
    private int[] spareItems;

    public RadixOrder(int size) {
        this.digitBits = size < FEWEST_FOR_LONG_DIGITS ? 8 : 11;
        this.starts = new int[size <= MOST_FOR_INSERTION ? 0 : 1 << digitBits];
        this.keys = new long[size];
        this.spareKeys = new long[size];
        this.items = new int[size];
        this.spareItems = new int[size];
    }

    /** A negative zero becomes 0, so that the two tie. */
    public void set(int item, double value) {
        keys[item] = flipNegative(Double.doubleToRawLongBits(value + 0.0));
        items[item] = item;
    }

    /** Makes the bits of doubles rise with their values; a second flip undoes it. */
    private static long flipNegative(long bits) {
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }

    /** Call after every item is set. */
    public void sort() {
        if (keys.length <= MOST_FOR_INSERTION) {
            sortByInsertion();
            return;
        }
        for (int shift = 0; shift < Long.SIZE; shift += digitBits) {
            sortByDigit(shift);
        }
    }

    private void sortByInsertion() {
        for (int next = 1; next < keys.length; next++) {
            long key = keys[next];
            int item = items[next];
            int position = next;
            for (; position > 0 && keys[position - 1] > key; position--) {
                keys[position] = keys[position - 1];
                items[position] = items[position - 1];
            }
            keys[position] = key;
            items[position] = item;
        }
    }

    private void sortByDigit(int shift) {
        long[] fromKeys = keys;
        int[] fromItems = items;
        long[] toKeys = spareKeys;
        int[] toItems = spareItems;
        Arrays.fill(starts, 0);
        for (long key : fromKeys) {
            starts[digit(key, shift)]++;
        }
        int below = 0;
        for (int digit = 0; digit < starts.length; digit++) {
            int count = starts[digit];
            starts[digit] = below;
            below += count;
        }
        for (int position = 0; position < fromKeys.length; position++) {
            int target = starts[digit(fromKeys[position], shift)]++;
            toKeys[target] = fromKeys[position];
            toItems[target] = fromItems[position];
        }
        keys = toKeys;
        items = toItems;
        spareKeys = fromKeys;
        spareItems = fromItems;
    }

    private int digit(long key, int shift) {
        return (int) ((key ^ Long.MIN_VALUE) >>> shift) & (starts.length - 1);
    }

    public int item(int position) {
        return items[position];
    }

    public double value(int position) {
        return Double.longBitsToDouble(flipNegative(keys[position]));
    }

    /** Puts the items at some positions into a random order. */
    public void shuffle(int from, int to, UniformRandomProvider random) {
        for (int last = to - 1; last > from; last--) {
            int other = from + random.nextInt(last - from + 1);
            int item = items[last];
            items[last] = items[other];
            items[other] = item;
        }
    }

    /** How many items lie below a bound. */
    public int countBelow(double bound) {
        int low = 0;
        int high = keys.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (value(middle) < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
