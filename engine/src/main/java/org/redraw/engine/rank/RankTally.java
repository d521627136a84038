package org.redraw.engine.rank;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the summary needs of one item's resampled ranks. */
final class RankTally {
    private final Rules rules;
    private final @Nullable RankDetail detail;
    private final ExtremeRanks extremes;
    private final MeanRanks.@Nullable OfItem meanRanks;
    private int ranked;
    private int undefined;
    private int inTop;
    private long sum;

    /** What all tallies of one ranking share. */
    record Rules(int items, int replicates, RankTails tails, int top) {
        int bestDepth() {
            return RankTails.depth(tails.better(), replicates);
        }

        int worstDepth() {
            return RankTails.depth(tails.worse(), replicates);
        }
    }

    /** An item's result; it has no interval if {@code ranked} is 0. */
    record Outcome(
            int ranked,
            int undefined,
            int lower,
            int upper,
            double meanRank,
            double topProbability,
            Optional<MeanRanks.Spread> conditionalMean) {
        int width() {
            return upper - lower + 1;
        }
    }

    RankTally(Rules rules, @Nullable RankDetail detail, MeanRanks.@Nullable OfItem meanRanks) {
        this.rules = rules;
        this.meanRanks = meanRanks;
        this.detail = detail;
        this.extremes = ExtremeRanks.of(rules.items(), rules.bestDepth(), rules.worstDepth());
    }

    /** Takes the replicates in order. */
    void add(double statistic, int rank) {
        if (detail != null) {
            detail.add(statistic, rank);
        }
        if (meanRanks != null) {
            meanRanks.add(statistic);
        }
        undefined += Double.isNaN(statistic) ? 1 : 0;
        if (rank != Ranker.NO_RANK) {
            ranked++;
            sum += rank;
            inTop += rank <= rules.top() ? 1 : 0;
            extremes.add(rank);
        }
    }

    /** Call after the last replicate. */
    Outcome finish() {
        int bestDepth = RankTails.depth(rules.tails().better(), ranked);
        int worstDepth = RankTails.depth(rules.tails().worse(), ranked);
        int lower = bestDepth == 0 ? 1 : extremes.best(bestDepth);
        int upper = worstDepth == 0 ? rules.items() : extremes.worst(worstDepth);
        return new Outcome(
                ranked,
                undefined,
                lower,
                upper,
                (double) sum / ranked,
                (double) inTop / ranked,
                Optional.ofNullable(meanRanks).map(MeanRanks.OfItem::finish));
    }
}
