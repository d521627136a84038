package org.redraw.engine.scheme;

import java.util.function.IntConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.sample.Units;

/** Joins runs that go on from a series' last row to its first. Each cell is a series. */
final class WrappingBlocks implements UnitMap {
    private final Units units;
    private final int length;
    private final boolean geometric;

    private WrappingBlocks(Units units, int length, boolean geometric) {
        this.units = units;
        this.length = length;
        this.geometric = geometric;
    }

    /** Runs of one length (Politis and Romano 1992). */
    static WrappingBlocks circular(Units units, int length) {
        return new WrappingBlocks(units, length, false);
    }

    /** Runs whose lengths are geometric with this mean (Politis and Romano 1994). */
    static WrappingBlocks stationary(Units units, int meanLength) {
        return new WrappingBlocks(units, meanLength, true);
    }

    @Override
    public void map(int replicate, UniformRandomProvider random, IntConsumer drawn) {
        for (int cell = 0; cell < units.cells(); cell++) {
            int size = units.size(cell);
            int row = 0;
            for (int place = 0; place < size; place++) {
                boolean newBlock = place == 0 || (geometric ? random.nextInt(length) : place % length) == 0;
                row = newBlock ? random.nextInt(size) : (row + 1) % size;
                drawn.accept(units.start(cell) + row);
            }
        }
    }
}
