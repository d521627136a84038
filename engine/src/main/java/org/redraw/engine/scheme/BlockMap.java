package org.redraw.engine.scheme;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.OneWayScheme;
import org.redraw.engine.math.Subsets;

/**
 * A map of a one-way array's positions into themselves. The resample has a slot for each block. A slot takes the size
 * and the treatment labels of the block that fills it, which changes nothing if all blocks are laid out alike.
 */
public final class BlockMap {
    private final int[] starts;
    private final int[] blocks;
    private final int[] withinBlocks;
    private int[] sources;

    /**
     * The identity.
     *
     * @param starts the first position of each block, and then the number of positions
     */
    public BlockMap(int[] starts) {
        this.starts = starts;
        this.blocks = IntStream.range(0, starts.length - 1).toArray();
        this.withinBlocks = new int[starts[blocks.length]];
        this.sources = IntStream.range(0, withinBlocks.length).toArray();
    }

    /** Whether the scheme's resamples consist of whole blocks, only reordered within. */
    public static boolean keepsBlocksWhole(OneWayScheme scheme) {
        return scheme == OneWayScheme.GROUP || scheme == OneWayScheme.I || scheme == OneWayScheme.II;
    }

    /** The first half of a draw. */
    public void drawBlocks(OneWayScheme scheme, UniformRandomProvider random) {
        boolean permuted = scheme == OneWayScheme.GROUP || scheme == OneWayScheme.III;
        for (int slot = 0; slot < blocks.length; slot++) {
            blocks[slot] = permuted || scheme == OneWayScheme.VI ? slot : random.nextInt(blocks.length);
        }
        if (permuted) {
            Subsets.shuffle(blocks, 0, blocks.length, random);
        }
    }

    /** The second half of a draw. */
    public void drawPositions(OneWayScheme scheme, UniformRandomProvider random) {
        boolean copiesAgree = scheme == OneWayScheme.I || scheme == OneWayScheme.IV;
        for (int block = 0; copiesAgree && block < blocks.length; block++) {
            drawWithin(scheme, block, withinBlocks, starts[block], random);
        }
        int filled = 0;
        for (int block : blocks) {
            int size = size(block);
            if (filled + size > sources.length) {
                sources = Arrays.copyOf(sources, filled + size + filled / 4);
            }
            if (copiesAgree) {
                System.arraycopy(withinBlocks, starts[block], sources, filled, size);
            } else {
                drawWithin(scheme, block, sources, filled, random);
            }
            filled += size;
        }
    }

    private void drawWithin(OneWayScheme scheme, int block, int[] into, int from, UniformRandomProvider random) {
        int size = size(block);
        boolean permuted = keepsBlocksWhole(scheme);
        int first = scheme == OneWayScheme.VI ? 0 : starts[block];
        int choices = scheme == OneWayScheme.VI ? withinBlocks.length : size;
        for (int place = 0; place < size; place++) {
            into[from + place] = first + (permuted ? place : random.nextInt(choices));
        }
        if (permuted) {
            Subsets.shuffle(into, from, from + size, random);
        }
    }

    public int slots() {
        return blocks.length;
    }

    /** The block whose layout a slot has. */
    public int block(int slot) {
        return blocks[slot];
    }

    public int start(int block) {
        return starts[block];
    }

    public int size(int block) {
        return starts[block + 1] - starts[block];
    }

    /** The position in the data that fills a place of the resample; places run through the slots in order. */
    public int source(int place) {
        return sources[place];
    }
}
