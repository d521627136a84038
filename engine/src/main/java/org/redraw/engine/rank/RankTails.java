package org.redraw.engine.rank;

import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;

/** The share of an item's resampled ranks that its interval leaves out on either side; 0 for an open side. */
record RankTails(double better, double worse) {
    static RankTails of(Settings settings) {
        double outside = 1 - settings.get(RunOptions.LEVEL);
        return switch (settings.get(StatisticOptions.ALTERNATIVE)) {
            case TWO_SIDED -> new RankTails(outside / 2, outside / 2);
            case LESS -> new RankTails(0, outside);
            case GREATER -> new RankTails(outside, 0);
        };
    }

    /**
     * Which rank, counted from its end of the sorted replicates, is an interval's end. A further replicate falls beyond
     * the k-th of B with probability at most k / (B + 1).
     */
    static int depth(double share, int replicates) {
        return share == 0 ? 0 : Math.max(1, Math.min(replicates, (int) ((replicates + 1.0) * share + 1e-7)));
    }
}
