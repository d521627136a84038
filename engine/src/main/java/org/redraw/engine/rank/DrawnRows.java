package org.redraw.engine.rank;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.UniformIndices;

/** The rows of one item's latest resample, class by class. */
final class DrawnRows {
    private final int[] poolSizes;
    private final int[] drawnSizes;
    private final UniformIndices[] indices;
    private final int @Nullable [] places;
    private final int[] rows;
    private final int[] ends;

    /**
     * Makes room for a fraction of each pool.
     *
     * @param places where the pools hold rows that the item lacks: each row's place in the item's data, or -1
     */
    DrawnRows(Pools pools, double fraction, int @Nullable [] places) {
        this.poolSizes = new int[pools.sizes().size()];
        this.drawnSizes = new int[poolSizes.length];
        Arrays.setAll(poolSizes, pool -> Math.toIntExact(pools.sizes().get(pool)));
        Arrays.setAll(drawnSizes, pool -> (int) pools.drawnFrom(pool, fraction));
        this.indices = Arrays.stream(poolSizes).mapToObj(UniformIndices::new).toArray(UniformIndices[]::new);
        this.places = places;
        this.rows = new int[(int) pools.drawn(fraction)];
        this.ends = new int[poolSizes.length];
    }

    DrawnRows draw(UniformRandomProvider random) {
        int start = 0;
        int firstRow = 0;
        for (int pool = 0; pool < ends.length; pool++) {
            int end = start + drawnSizes[pool];
            indices[pool].fill(random, firstRow, rows, start, end);
            start = places == null ? end : keepPresent(places, start, end);
            ends[pool] = start;
            firstRow += poolSizes[pool];
        }
        return this;
    }

    private int keepPresent(int[] present, int start, int end) {
        int kept = start;
        for (int i = start; i < end; i++) {
            if (present[rows[i]] >= 0) {
                rows[kept++] = present[rows[i]];
            }
        }
        return kept;
    }

    /** Valid up to {@link #size}. */
    int[] rows() {
        return rows;
    }

    int end(int pool) {
        return ends[pool];
    }

    int size() {
        return ends[ends.length - 1];
    }
}
