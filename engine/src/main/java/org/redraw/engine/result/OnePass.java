package org.redraw.engine.result;

import org.redraw.engine.table.Table;

/** An analysis that sees each row once and keeps only sums, so that the table need not fit in memory. */
@FunctionalInterface
public interface OnePass extends CheckedPlan.Body {
    Sink start(Run run, long rowCount);

    @Override
    default void analyse(Table input, Run run) {
        Sink sink = start(run, input.rowCount());
        sink.add(input);
        sink.report();
    }

    /** Takes the rows in order. The result must not depend on how they are cut into batches. */
    interface Sink {
        void add(Table batch);

        void report();
    }
}
