package org.redraw.engine.rank;

import org.redraw.engine.choice.Alternative;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.option.Settings;

/** The share of an item's resampled ranks that its interval leaves out on either side; 0 for an open side. */
record RankTails(double better, double worse) {
    static RankTails of(Settings settings) {
        Tails tails = Tails.of(settings);
        return new RankTails(
                tails.alternative() == Alternative.LESS ? 0 : tails.each(),
                tails.alternative() == Alternative.GREATER ? 0 : tails.each());
    }

    /**
     * Which rank, counted from its end of the sorted replicates, is an interval's end. A further replicate falls beyond
     * the k-th of B with probability at most k / (B + 1).
     */
    static int depth(double share, int replicates) {
        return share == 0 || replicates == 0
                ? 0
                : Math.max(1, Math.min(replicates, (int) ((replicates + 1.0) * share + 1e-7)));
    }
}
