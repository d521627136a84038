package org.redraw.engine.rank;

import java.util.List;
import org.redraw.engine.choice.RankInterval;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Memory;

/** Refuses a ranking whose tallies and tables cannot fit in memory. */
final class RankMemory {
    private static final double ITEM_BYTES = 400;
    private static final double SUMMARY_ROW_BYTES = 300;
    private static final double DETAIL_ROW_BYTES = 100;

    private RankMemory() {}

    static void require(RankTally.Rules rules, Settings settings, Memory memory) {
        double items = rules.items();
        double fractions = settings.get(RankOptions.FRACTION).size();
        double detailed = fractions * Math.min(items, settings.get(RankOptions.DETAILED_ITEMS));
        double replicateRows = settings.get(RunOptions.REPLICATES_TABLE)
                ? Math.min(
                        detailed * rules.replicates(),
                        Math.max(rules.replicates(), settings.get(RunOptions.REPLICATES_TABLE_LIMIT)))
                : 0;
        double block = (Double.BYTES + Integer.BYTES) * Reranking.blockLength(rules.items(), rules.replicates());
        List<RankInterval> kinds = RankIntervals.kinds(settings);
        double sets = kinds.contains(RankInterval.SIMULTANEOUS) ? ITEM_BYTES : 0;
        double meanRanks = kinds.contains(RankInterval.CONDITIONAL_MEAN)
                ? 2.0 * Double.BYTES * MeanRanks.draws(rules.items())
                        + Integer.BYTES * (rules.bestDepth() + rules.worstDepth())
                : 0;
        double bytes = items
                        * (ITEM_BYTES
                                + sets
                                + meanRanks
                                + block
                                + Integer.BYTES * Math.min(items, rules.bestDepth() + rules.worstDepth())
                                + fractions * kinds.size() * SUMMARY_ROW_BYTES)
                + DETAIL_ROW_BYTES * (replicateRows + detailed * Math.min(items, rules.replicates()));
        memory.require(
                bytes,
                () -> new Memory.Need(
                        "ranking " + rules.items() + " items in " + rules.replicates() + " replicates",
                        "Lower option " + RunOptions.REPLICATES + " or option " + RankOptions.DETAILED_ITEMS));
    }
}
