package org.redraw.engine.rank;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the summary needs of one item's resampled ranks. Only the tails are kept, not every rank. */
final class RankTally {
    private final Rules rules;
    private final @Nullable RankDetail detail;

    /** Heaps with their greatest number first: the best ranks so far, and the negatives of the worst. */
    private final int[] best;

    private final int[] worst;
    private int ranked;
    private int undefined;
    private int inTop;
    private long sum;

    /** What all tallies of one ranking share. */
    record Rules(int items, int replicates, RankTails tails, int top) {
        int keptRanks() {
            return RankTails.depth(tails.better(), replicates) + RankTails.depth(tails.worse(), replicates);
        }
    }

    /** An item's result; it has no interval if {@code ranked} is 0. */
    record Outcome(int ranked, int undefined, int lower, int upper, double meanRank, double topProbability) {
        int width() {
            return upper - lower + 1;
        }
    }

    RankTally(Rules rules, @Nullable RankDetail detail) {
        this.rules = rules;
        this.detail = detail;
        this.best = emptyHeap(rules.tails().better());
        this.worst = emptyHeap(rules.tails().worse());
    }

    private int[] emptyHeap(double share) {
        int[] heap = new int[RankTails.depth(share, rules.replicates())];
        Arrays.fill(heap, Integer.MAX_VALUE);
        return heap;
    }

    /** Takes the replicates in order. */
    void add(double statistic, int rank) {
        if (detail != null) {
            detail.add(statistic, rank);
        }
        undefined += Double.isNaN(statistic) ? 1 : 0;
        if (rank != Ranker.NO_RANK) {
            ranked++;
            sum += rank;
            inTop += rank <= rules.top() ? 1 : 0;
            offer(best, rank);
            offer(worst, -rank);
        }
    }

    private static void offer(int[] heap, int value) {
        if (heap.length == 0 || value >= heap[0]) {
            return;
        }
        int hole = 0;
        for (int child = 1; child < heap.length; child = 2 * hole + 1) {
            int greater = child + 1 < heap.length && heap[child + 1] > heap[child] ? child + 1 : child;
            if (heap[greater] <= value) {
                break;
            }
            heap[hole] = heap[greater];
            hole = greater;
        }
        heap[hole] = value;
    }

    /** Call after the last replicate. */
    Outcome finish() {
        int lower =
                best.length == 0 || ranked == 0 ? 1 : end(best, rules.tails().better());
        int upper = worst.length == 0 || ranked == 0
                ? rules.items()
                : -end(worst, rules.tails().worse());
        return new Outcome(ranked, undefined, lower, upper, (double) sum / ranked, (double) inTop / ranked);
    }

    private int end(int[] heap, double share) {
        Arrays.sort(heap);
        return heap[RankTails.depth(share, ranked) - 1];
    }
}
