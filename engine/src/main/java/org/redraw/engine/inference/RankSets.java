package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.SortedCounts;
import org.redraw.engine.run.Runner;

/**
 * Confidence sets that hold the true ranks of all items at once (Mogstad, Romano, Shaikh and Wilhelm). An item's set
 * leaves out one rank for each other item that is surely better or surely worse, and the chance of any wrong such claim
 * is bounded.
 */
public final class RankSets {
    /** The pairs of more items would take too long, and have little to add to their intervals. */
    public static final int MOST_FOR_PAIRS = 500;

    private final Contenders items;
    private final int[] better;
    private final int[] worse;

    private RankSets(Contenders items) {
        this.items = items;
        this.better = new int[items.size()];
        this.worse = new int[items.size()];
    }

    /** The critical values come from this many normal draws. */
    public static RankSets of(Contenders items, double level, int draws, RandomStream stream, Runner runner) {
        RankSets sets = new RankSets(items);
        if (sets.comparesPairs()) {
            sets.stepDown(level, new LargestGaps(items, draws, stream), runner);
        } else {
            sets.compareIntervals(level, runner);
        }
        return sets;
    }

    private boolean comparesPairs() {
        return items.size() <= MOST_FOR_PAIRS;
    }

    /** Each claim that is made leaves fewer that can be wrong, which lowers the critical value for the rest. */
    private void stepDown(double level, LargestGaps gaps, Runner runner) {
        boolean found = true;
        for (int step = 0; found; step++) {
            found = false;
            Runner part = runner.span(1 - Math.pow(0.25, step), 1 - Math.pow(0.25, step + 1.0));
            Contenders.Cut cut = items.new Cut(gaps.critical(level, part), runner);
            for (int higher = 0; higher < items.size(); higher++) {
                runner.checkCancelled();
                for (int lower = higher + 1; lower < items.size(); lower++) {
                    if (!gaps.isClaimed(higher, lower) && cut.separates(higher, lower)) {
                        gaps.claim(higher, lower);
                        worse[higher]++;
                        better[lower]++;
                        found = true;
                    }
                }
            }
        }
    }

    /** Bonferroni's intervals hold together whatever the dependence, and sorting counts those that do not overlap. */
    private void compareIntervals(double level, Runner runner) {
        Contenders.Cut cut = items.new Cut(-Normal.quantile((1 - level) / 2 / items.size()), runner);
        double[] lowest = IntStream.range(0, items.size())
                .mapToDouble(item -> cut.end(item, -1))
                .toArray();
        double[] highest = IntStream.range(0, items.size())
                .mapToDouble(item -> cut.end(item, 1))
                .toArray();
        double[] floors = Arrays.stream(lowest).map(end -> -end).sorted().toArray();
        double[] ceilings = Arrays.stream(highest).sorted().toArray();
        Arrays.setAll(better, item -> SortedCounts.below(floors, -highest[item]));
        Arrays.setAll(worse, item -> SortedCounts.below(ceilings, lowest[item]));
    }

    public String method() {
        return comparesPairs() ? "stepdown over all pairs" : "Bonferroni intervals of the items";
    }

    /** The best rank that the item may truly have. */
    public int lower(int item) {
        return 1 + better[item];
    }

    public int upper(int item) {
        return items.size() - worse[item];
    }
}
