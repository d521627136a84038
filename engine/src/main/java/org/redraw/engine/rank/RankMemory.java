package org.redraw.engine.rank;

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
        double bytes = items
                        * (ITEM_BYTES
                                + block
                                + Integer.BYTES * Math.min(items, rules.bestDepth() + rules.worstDepth())
                                + fractions * SUMMARY_ROW_BYTES)
                + DETAIL_ROW_BYTES * (replicateRows + detailed * Math.min(items, rules.replicates()));
        memory.require(
                bytes,
                () -> new Memory.Need(
                        "ranking " + rules.items() + " items in " + rules.replicates() + " replicates",
                        "Lower option " + RunOptions.REPLICATES + " or option " + RankOptions.DETAILED_ITEMS));
    }
}
