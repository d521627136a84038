package org.redraw.engine.rank;

import java.util.Arrays;

/** Remembers as much of an item's resampled ranks as the ends of its interval need. */
interface ExtremeRanks {
    void add(int rank);

    /** The best rank at depth 1, the second best at 2, and so on. Call after the last {@link #add}. */
    int best(int depth);

    int worst(int depth);

    /** Whichever form is smaller, so that memory grows neither with all replicates nor with the square of the items. */
    static ExtremeRanks of(int items, int bestDepth, int worstDepth) {
        return items <= bestDepth + worstDepth ? new Counts(items) : new Heaps(bestDepth, worstDepth);
    }

    /** How often each rank came up. */
    final class Counts implements ExtremeRanks {
        private final int[] counts;

        Counts(int items) {
            this.counts = new int[items + 1];
        }

        @Override
        public void add(int rank) {
            counts[rank]++;
        }

        @Override
        public int best(int depth) {
            return reach(depth, 1, 1);
        }

        @Override
        public int worst(int depth) {
            return reach(depth, counts.length - 1, -1);
        }

        private int reach(int depth, int start, int step) {
            int rank = start;
            for (int passed = counts[rank]; passed < depth; passed += counts[rank]) {
                rank += step;
            }
            return rank;
        }
    }

    /** The best ranks so far, and the negatives of the worst, each in a heap with its greatest number first. */
    final class Heaps implements ExtremeRanks {
        private final int[] best;
        private final int[] worst;

        Heaps(int bestDepth, int worstDepth) {
            this.best = new int[bestDepth];
            this.worst = new int[worstDepth];
            Arrays.fill(best, Integer.MAX_VALUE);
            Arrays.fill(worst, Integer.MAX_VALUE);
        }

        @Override
        public void add(int rank) {
            offer(best, rank);
            offer(worst, -rank);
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

        @Override
        public int best(int depth) {
            Arrays.sort(best);
            return best[depth - 1];
        }

        @Override
        public int worst(int depth) {
            Arrays.sort(worst);
            return -worst[depth - 1];
        }
    }
}
