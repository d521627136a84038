package org.redraw.engine.replicates;

import java.util.Arrays;

/** Sorts many doubles by their bits. On replicates, whose order is random, comparisons mostly wait for wrong guesses. */
public final class RadixSort {
    /** Outside these sizes comparing is as quick, or the working copies are too large. */
    private static final int FEWEST = 1000;

    private static final int MOST = 1 << 20;
    private static final int BITS = 11;
    private static final int MASK = (1 << BITS) - 1;

    private RadixSort() {}

    public static boolean pays(int size) {
        return size >= FEWEST && size <= MOST;
    }

    /** Sorts values without NaN in place, by whichever way is quicker. */
    static void sort(double[] values) {
        if (!pays(values.length)) {
            Arrays.sort(values);
            return;
        }
        int[] order = order(values, 0, values.length);
        double[] unsorted = values.clone();
        for (int rank = 0; rank < order.length; rank++) {
            values[rank] = unsorted[order[rank]];
        }
    }

    /** The indices of a stretch without NaN, by rising value. Equal values keep their order, and -0 equals 0. */
    public static int[] order(double[] values, int from, int to) {
        long[] keys = new long[to - from];
        int[] indices = new int[keys.length];
        for (int place = 0; place < keys.length; place++) {
            long bits = Double.doubleToRawLongBits(values[from + place] + 0.0);
            keys[place] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
            indices[place] = from + place;
        }
        long[] movedKeys = new long[keys.length];
        int[] movedIndices = new int[keys.length];
        int[] starts = new int[MASK + 1];
        for (int shift = 0; shift < Long.SIZE; shift += BITS) {
            findStarts(keys, shift, starts);
            for (int place = 0; place < keys.length; place++) {
                int target = starts[(int) (keys[place] >>> shift) & MASK]++;
                movedKeys[target] = keys[place];
                movedIndices[target] = indices[place];
            }
            long[] freeKeys = keys;
            keys = movedKeys;
            movedKeys = freeKeys;
            int[] freeIndices = indices;
            indices = movedIndices;
            movedIndices = freeIndices;
        }
        return indices;
    }

    private static void findStarts(long[] keys, int shift, int[] starts) {
        Arrays.fill(starts, 0);
        for (long key : keys) {
            starts[(int) (key >>> shift) & MASK]++;
        }
        int start = 0;
        for (int digit = 0; digit < starts.length; digit++) {
            int count = starts[digit];
            starts[digit] = start;
            start += count;
        }
    }
}
