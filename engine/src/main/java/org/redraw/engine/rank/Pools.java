package org.redraw.engine.rank;

import java.util.List;

/**
 * The rows that an item's resample is drawn from, and the rule for its size.
 *
 * @param sizes the rows of each class, which is resampled apart; none if the sample size is unknown
 * @param fewest the rows that the statistic needs from each class
 */
record Pools(List<Long> sizes, int fewest) {
    static final Pools UNKNOWN = new Pools(List.of(), 1);

    static Pools of(long size) {
        return new Pools(List.of(size), 1);
    }

    /** The fraction of a pool, rounded down, or what the statistic needs if that is more. */
    long drawnFrom(int pool, double fraction) {
        return Math.max(fewest, share(sizes.get(pool), fraction));
    }

    long drawn(double fraction) {
        long drawn = 0;
        for (int pool = 0; pool < sizes.size(); pool++) {
            drawn += drawnFrom(pool, fraction);
        }
        return drawn;
    }

    boolean isRaised(double fraction) {
        return sizes.stream().anyMatch(size -> share(size, fraction) < fewest);
    }

    /** Rounds down as on paper, where 0.29 of 100 is 29. */
    static long share(long size, double fraction) {
        return (long) (size * fraction * (1 + 1e-13));
    }
}
