package org.redraw.engine.run;

import java.util.List;
import java.util.function.Supplier;

/**
 * The one way by which replicates reach their arrays. A shard also writes them down, and a merge of shards reads them back
 * in place of computing them. Everything else that an analysis does is then the same as in a single run.
 */
@FunctionalInterface
public interface Recorder {
    /** Only computes. */
    Recorder NONE = (series, runner, cost, workers) -> runner.run(series.get(0).values().length, cost, workers);

    /**
     * The numbers that one result takes from each replicate.
     *
     * @param errors empty unless each replicate has a standard error of its own
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared; the workers write into them.
    record Series(double[] values, double[] errors) {
        public Series(double[] values) {
            this(values, new double[0]);
        }
    }

    /** As {@link Runner#run}, for workers that write nothing but their replicate's place in each series. */
    void fill(List<Series> series, Runner runner, long cost, Supplier<Runner.Worker> workers);
}
