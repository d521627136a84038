package org.redraw.engine.rank;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.SortedCounts;
import org.redraw.engine.run.Runner;

/**
 * The rank that an item can expect, given its own resample, when all the others are resampled independently (Hall and
 * Miller 2009, section 4.1). The others' resamples are drawn once, apart from the replicates, and pooled.
 */
final class MeanRanks {
    /** Mean ranks are kept to a hundredth, as whole numbers. */
    private static final double STEPS = 100;

    private final Ranker.Baseline baseline;
    private final int draws;
    private final double[][] own;
    private final double[] pooled;

    /** An item's interval, and the standard deviation, of its mean ranks. */
    record Spread(double lower, double upper, double sd) {}

    MeanRanks(Standings standings, double fraction, ClearGaps gaps, RandomStream stream, Runner runner) {
        this.baseline = new Ranker.Baseline(standings, gaps);
        this.draws = draws(standings.size());
        this.own = new double[standings.size()][];
        runner.run(own.length, draws * (10 + (long) standings.meanRows()), () -> place -> {
            RankedItem item = standings.item(place);
            own[place] = Arrays.stream(RankedItem.draw(item.resampler(fraction), draws, item.stream(stream), runner))
                    .map(statistic -> baseline.cost(place, Double.isFinite(statistic) ? statistic : Double.NaN))
                    .sorted()
                    .toArray();
        });
        this.pooled = Arrays.stream(own).flatMapToDouble(Arrays::stream).toArray();
        Arrays.sort(pooled);
    }

    /** Many items need few each, since their errors average out. */
    static int draws(int items) {
        return Reranking.blockLength(items, Integer.MAX_VALUE);
    }

    /** NaN where the statistic is undefined. A tie counts half. */
    double of(int place, double statistic) {
        if (Double.isNaN(statistic)) {
            return Double.NaN;
        }
        double cost = baseline.cost(place, statistic);
        double tie = 2 * baseline.tolerance(place);
        return 1 + ((double) others(place, cost - tie) + others(place, Math.nextUp(cost + tie))) / (2.0 * draws);
    }

    private int others(int place, double below) {
        return SortedCounts.below(pooled, below) - SortedCounts.below(own[place], below);
    }

    /** What the summary needs of one item's mean ranks. */
    final class OfItem {
        private final int place;
        private final RankTally.Rules rules;
        private final ExtremeRanks extremes;
        private final Variance variance = new Variance();

        OfItem(int place, RankTally.Rules rules) {
            this.place = place;
            this.rules = rules;
            this.extremes = new ExtremeRanks.Heaps(rules.bestDepth(), rules.worstDepth());
        }

        void add(double statistic) {
            double rank = of(place, statistic);
            if (!Double.isNaN(rank)) {
                variance.increment(rank);
                extremes.add((int) Math.rint(STEPS * rank));
            }
        }

        Spread finish() {
            int best = RankTails.depth(rules.tails().better(), (int) variance.getN());
            int worst = RankTails.depth(rules.tails().worse(), (int) variance.getN());
            return new Spread(
                    best == 0 ? 1 : extremes.best(best) / STEPS,
                    worst == 0 ? rules.items() : extremes.worst(worst) / STEPS,
                    Math.sqrt(variance.getResult()));
        }
    }
}
