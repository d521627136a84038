package org.redraw.engine.permutation;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * One test's statistic, ready to be evaluated.
 *
 * @param general makes one for a thread
 * @param ofSplits makes a quicker one for {@link TwoSampleSplits}, if there is one
 */
record Statistics(Supplier<TestStatistic> general, Supplier<Optional<SplitSums>> ofSplits) {
    static Statistics of(Supplier<TestStatistic> general) {
        return new Statistics(general, Optional::empty);
    }
}
