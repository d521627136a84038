package org.redraw.engine.run;

import org.redraw.engine.table.Table;

/** An analysis that sees each row once and keeps only sums, so that the table need not fit in memory. */
public record OnePass(Start start) implements CheckedPlan.Body {
    @FunctionalInterface
    public interface Start {
        Sink open(Run run, long rowCount);
    }

    @Override
    public void analyse(Table input, Run run) {
        Sink sink = start.open(run, input.rowCount());
        sink.add(input);
        sink.report();
    }

    /** Takes the rows in order. The result must not depend on how they are cut into batches. */
    public interface Sink {
        void add(Table batch);

        void report();
    }
}
