package org.redraw.engine.rank;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Sorts items by cost, in time linear in their number. Sorting again allocates nothing. */
final class CostOrder {
    private static final int MOST_FOR_INSERTION = 64;
    private static final int DIGIT_BITS = 8;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private final int[] starts = new int[DIGITS];
    private long[] keys;
    private long[] spareKeys;
    private int[] items;
    private int[] spareItems;

    CostOrder(int size) {
        this.keys = new long[size];
        this.spareKeys = new long[size];
        this.items = new int[size];
        this.spareItems = new int[size];
    }

    void set(int item, double cost) {
        keys[item] = flipNegative(Double.doubleToRawLongBits(cost));
        items[item] = item;
    }

    /** Makes the bits of doubles rise with their values; a second flip undoes it. */
    private static long flipNegative(long bits) {
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }

    /** Call after every item is set. */
    void sort() {
        if (keys.length <= MOST_FOR_INSERTION) {
            sortByInsertion();
            return;
        }
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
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
        for (int digit = 0; digit < DIGITS; digit++) {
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

    private static int digit(long key, int shift) {
        return (int) ((key ^ Long.MIN_VALUE) >>> shift) & (DIGITS - 1);
    }

    int item(int position) {
        return items[position];
    }

    double cost(int position) {
        return Double.longBitsToDouble(flipNegative(keys[position]));
    }

    /** Puts the items at some positions into a random order. */
    void shuffle(int from, int to, UniformRandomProvider random) {
        for (int last = to - 1; last > from; last--) {
            int other = from + random.nextInt(last - from + 1);
            int item = items[last];
            items[last] = items[other];
            items[other] = item;
        }
    }

    /** How many items cost less than a bound. */
    int countBelow(double bound) {
        int low = 0;
        int high = keys.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cost(middle) < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
