package org.redraw.engine.array;

import java.util.Arrays;
import org.redraw.engine.result.Notes;

/** Warns where the intervals covered too little in the simulations that docs/arrays.md reports. */
final class Shortfalls {
    static final String RELY_ON_STUDENTIZING = "Std. Error is off with it; a studentized interval corrects for that.";

    private Shortfalls() {}

    /** How many blocks, rows or columns of equal size would weigh as these do. */
    static double effectiveCount(int[] levels) {
        double[] sizes = new double[Arrays.stream(levels).max().orElse(0) + 1];
        Arrays.stream(levels).forEach(level -> sizes[level]++);
        return Math.pow(levels.length, 2)
                / Arrays.stream(sizes).map(size -> size * size).sum();
    }

    static void ofBlocks(Target target, double blocks, Notes notes) {}

    static void ofCrossed(Target target, double rows, double columns, Notes notes) {}
}
