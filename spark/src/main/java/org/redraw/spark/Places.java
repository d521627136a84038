package org.redraw.spark;

import java.io.Serializable;
import java.util.Arrays;

/** A row's partition and its position there, in one number that sorts as the rows do. */
final class Places implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int POSITION_BITS = 40;

    /** The rows before each partition. */
    private final long[] starts;

    /** Takes the rows of each partition. */
    Places(long[] sizes) {
        this.starts = new long[sizes.length];
        Arrays.setAll(starts, partition -> partition == 0 ? 0 : starts[partition - 1] + sizes[partition - 1]);
    }

    static long of(int partition, long position) {
        return (long) partition << POSITION_BITS | position;
    }

    static int partition(long place) {
        return (int) (place >>> POSITION_BITS);
    }

    private static long position(long place) {
        return place & ((1L << POSITION_BITS) - 1);
    }

    /** For a row whose predecessors nobody has counted. */
    static String describe(long place) {
        return "Row" + position(place) + (partition(place) == 0 ? "" : " of partition " + partition(place));
    }

    /** Counted from 0 in the whole table. */
    long inTable(long place) {
        return starts[partition(place)] + position(place);
    }
}
