package org.redraw.engine.scheme;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.sample.Units;

/** Divides units for cross-validation, by giving each the number of its fold. */
public final class Folds {
    private Folds() {}

    /** Folds whose sizes differ by at most one, overall and within each cell. */
    public static void deal(Units units, int folds, UniformRandomProvider random, int[] codes) {
        Arrays.setAll(codes, unit -> unit % folds);
        for (int cell = 0; cell < units.cells(); cell++) {
            Subsets.shuffle(codes, units.start(cell), units.end(cell), random);
        }
    }

    /** How many rows a random split holds out: at least one, and not all. */
    public static int heldOut(double fraction, int rows) {
        return (int) Math.max(1, Math.min(rows - 1, Math.round(fraction * rows)));
    }

    /** A random split, in which fold 0 is held out. */
    public static void split(int heldOut, UniformRandomProvider random, int[] codes) {
        Arrays.setAll(codes, row -> row < heldOut ? 0 : 1);
        Subsets.shuffle(codes, 0, codes.length, random);
    }
}
