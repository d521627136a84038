package org.redraw.engine.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The whole rank distribution of one of the best items, and its replicates if they are wanted. */
final class RankDetail {
    /** How often each rank came up if there are fewer ranks than replicates; else empty. */
    private final int[] counts;

    private final int[] ranks;
    private final double[] statistics;
    private int next;

    /** How often an item took a rank. */
    record Frequency(int rank, int count) {}

    RankDetail(int items, int replicates, boolean keepsReplicates) {
        boolean counted = !keepsReplicates && items < replicates;
        this.counts = new int[counted ? items + 1 : 0];
        this.ranks = new int[counted ? 0 : replicates];
        this.statistics = new double[keepsReplicates ? replicates : 0];
    }

    void add(double statistic, int rank) {
        if (counts.length > 0) {
            counts[rank]++;
        } else {
            ranks[next] = rank;
        }
        if (statistics.length > 0) {
            statistics[next] = statistic;
        }
        next++;
    }

    int keptReplicates() {
        return statistics.length;
    }

    double statistic(int replicate) {
        return statistics[replicate];
    }

    int rank(int replicate) {
        return ranks[replicate];
    }

    /** The ranks that came up, in order. */
    List<Frequency> frequencies() {
        List<Frequency> frequencies = new ArrayList<>();
        for (int rank = 1; rank < counts.length; rank++) {
            if (counts[rank] > 0) {
                frequencies.add(new Frequency(rank, counts[rank]));
            }
        }
        int[] sorted = Arrays.stream(ranks)
                .filter(rank -> rank != Ranker.NO_RANK)
                .sorted()
                .toArray();
        int start = 0;
        for (int end = 1; end <= sorted.length; end++) {
            if (end == sorted.length || sorted[end] != sorted[start]) {
                frequencies.add(new Frequency(sorted[start], end - start));
                start = end;
            }
        }
        return frequencies;
    }
}
