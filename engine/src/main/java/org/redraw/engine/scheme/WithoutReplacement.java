package org.redraw.engine.scheme;

import java.util.function.IntConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.sample.Units;

/** Draws a subset of each cell. */
final class WithoutReplacement implements UnitMap {
    private final Units units;
    private final int[] draws;

    /** Takes this many units from each cell. */
    WithoutReplacement(Units units, int[] draws) {
        this.units = units;
        this.draws = draws;
    }

    @Override
    public void map(int replicate, UniformRandomProvider random, IntConsumer drawn) {
        for (int cell = 0; cell < units.cells(); cell++) {
            int start = units.start(cell);
            Subsets.draw(units.size(cell), draws[cell], random, member -> drawn.accept(start + member));
        }
    }
}
