package org.redraw.engine.scheme;

import java.util.Arrays;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Units;

/** Sets up the block schemes. */
public final class Blocks {
    private static final int FEWEST_BLOCKS = 30;

    private Blocks() {}

    /** Throws {@link UndefinedException} if a series is no longer than a block. */
    public static UnitMap of(BootstrapScheme scheme, Units units, int length) {
        int shortest = Arrays.stream(units.sizes()).min().orElseThrow();
        if (length >= shortest) {
            throw new UndefinedException("Blocks of " + Notes.count(length, "row") + " are too long for a series of "
                    + shortest + ". Lower option " + BootstrapOptions.BLOCK_LENGTH + ".");
        }
        return switch (scheme) {
            case MOVING_BLOCK -> new MovingBlocks(units, length);
            case CIRCULAR_BLOCK -> WrappingBlocks.circular(units, length);
            case STATIONARY_BLOCK -> WrappingBlocks.stationary(units, length);
            default -> throw new IllegalArgumentException(scheme + " has no blocks");
        };
    }

    /** For an interval that comes from the blocks alone. The remedy is a sentence. */
    public static void warnIfFew(Units units, int length, String remedy, Notes notes) {
        if (units.smallestSample() < (long) FEWEST_BLOCKS * length) {
            notes.warn(
                    Concern.SMALL_SAMPLE,
                    "Small sample: the series holds fewer than " + FEWEST_BLOCKS
                            + " blocks, so the interval is likely too narrow. " + remedy);
        }
    }
}
