package org.redraw.engine.rank;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.RadixOrder;

/**
 * Turns one replicate's statistics into ranks, with ties broken at random. An item whose statistic is undefined takes
 * no rank, but stands at its estimate for the others, whose ranks would else improve. An instance belongs to one thread.
 */
final class Ranker {
    /** What an item gets for a rank where its statistic is undefined. */
    static final int NO_RANK = 0;

    private final Baseline baseline;
    private final RadixOrder order;

    /** What all threads need of the standings, as arrays. */
    static final class Baseline {
        private final Standings standings;
        private final ClearGaps gaps;
        private final double[] costs;
        private final double[] tolerances;
        private final double widestTie;

        Baseline(Standings standings, ClearGaps gaps) {
            this.gaps = gaps;
            this.standings = standings;
            this.costs = IntStream.range(0, standings.size())
                    .mapToDouble(place -> standings.observedCost(place) + gaps.offset(place))
                    .toArray();
            this.tolerances =
                    standings.observations().mapToDouble(Observation::tolerance).toArray();
            this.widestTie = 2 * Arrays.stream(tolerances).max().orElse(0);
        }

        double tolerance(int place) {
            return tolerances[place];
        }

        double cost(int place, double statistic) {
            return Double.isNaN(statistic) ? costs[place] : standings.cost(statistic) + gaps.offset(place);
        }
    }

    Ranker(Baseline baseline) {
        this.baseline = baseline;
        this.order = new RadixOrder(baseline.costs.length);
    }

    void rank(double[] statistics, int[] ranks, UniformRandomProvider random) {
        sort(statistics);
        int start = 0;
        for (int end = 1; end <= ranks.length; end++) {
            if (end == ranks.length || !tiesWithPrevious(end)) {
                order.shuffle(start, end, random);
                start = end;
            }
        }
        for (int position = 0; position < ranks.length; position++) {
            ranks[order.item(position)] = position + 1;
        }
        for (int place = 0; place < ranks.length; place++) {
            ranks[place] = Double.isNaN(statistics[place]) ? NO_RANK : ranks[place];
        }
    }

    private boolean tiesWithPrevious(int position) {
        double gap = order.value(position) - order.value(position - 1);
        return gap <= baseline.widestTie
                && gap <= baseline.tolerances[order.item(position)] + baseline.tolerances[order.item(position - 1)];
    }

    /** Ranks each item's estimate among the resampled statistics of all the others. */
    void rankConditionally(double[] statistics, int[] ranks, UniformRandomProvider random) {
        sort(statistics);
        for (int place = 0; place < ranks.length; place++) {
            double tieFrom = baseline.costs[place] - 2 * baseline.tolerances[place];
            double tieTo = Math.nextUp(baseline.costs[place] + 2 * baseline.tolerances[place]);
            double own = baseline.cost(place, statistics[place]);
            int better = order.countBelow(tieFrom) - (own < tieFrom ? 1 : 0);
            int notWorse = order.countBelow(tieTo) - (own < tieTo ? 1 : 0);
            ranks[place] = 1 + better + (notWorse > better ? random.nextInt(notWorse - better + 1) : 0);
        }
    }

    private void sort(double[] statistics) {
        for (int place = 0; place < statistics.length; place++) {
            order.set(place, baseline.cost(place, statistics[place]));
        }
        order.sort();
    }
}
