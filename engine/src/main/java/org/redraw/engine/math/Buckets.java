package org.redraw.engine.math;

import java.util.Arrays;

/** Rows sorted by a small code, in linear time and in arrays that serve again. */
public final class Buckets {
    private final int[] rows;
    private final int[] starts;

    public Buckets(int rows, int buckets) {
        this.rows = new int[rows];
        this.starts = new int[buckets + 1];
    }

    /** A row whose code is not below the number of buckets goes into none. */
    public void sort(int[] codes) {
        int buckets = starts.length - 1;
        Arrays.fill(starts, 0);
        for (int code : codes) {
            if (code < buckets) {
                starts[code]++;
            }
        }
        for (int bucket = 1; bucket <= buckets; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        for (int row = codes.length - 1; row >= 0; row--) {
            if (codes[row] < buckets) {
                rows[--starts[codes[row]]] = row;
            }
        }
    }

    /** A bucket's rows stand from its start up to the next bucket's start. */
    public int[] rows() {
        return rows;
    }

    public int start(int bucket) {
        return starts[bucket];
    }

    /** A copy of one bucket's rows. */
    public int[] of(int bucket) {
        return Arrays.copyOfRange(rows, starts[bucket], starts[bucket + 1]);
    }
}
