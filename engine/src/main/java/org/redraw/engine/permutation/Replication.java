package org.redraw.engine.permutation;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.redraw.engine.run.Runner;

/** How a test's statistic is computed in the trials. */
interface Replication {
    /** For one thread: from a trial's number to its statistic, which is NaN where it is undefined. */
    IntToDoubleFunction worker();

    /** Roughly the rows that a trial touches. */
    long cost();

    /** Does ahead, on all threads, what the workers would otherwise do as they go. */
    default void prepare(Runner runner) {}

    static Replication of(long cost, Supplier<IntToDoubleFunction> workers) {
        return new Replication() {
            @Override
            public IntToDoubleFunction worker() {
                return workers.get();
            }

            @Override
            public long cost() {
                return cost;
            }
        };
    }
}
