package org.redraw.engine.scheme;

import java.util.function.IntConsumer;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws units independently within each cell: the ordinary, the cluster and the m-out-of-n bootstrap. */
public final class WithReplacement implements UnitMap {
    private final Units units;
    private final int[] draws;

    public WithReplacement(Units units) {
        this(units, units.sizes());
    }

    /** Takes this many draws from each cell. */
    public WithReplacement(Units units, int[] draws) {
        this.units = units;
        this.draws = draws;
    }

    @Override
    public void map(int replicate, UniformRandomProvider random, IntConsumer drawn) {
        for (int cell = 0; cell < units.cells(); cell++) {
            int start = units.start(cell);
            int size = units.size(cell);
            for (int left = draws[cell]; left > 0; left--) {
                drawn.accept(start + random.nextInt(size));
            }
        }
    }
}
