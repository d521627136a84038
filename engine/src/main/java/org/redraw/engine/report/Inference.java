package org.redraw.engine.report;

import java.util.List;

/** What can be concluded from the replicates of one kind of scheme. */
@FunctionalInterface
public interface Inference {
    void report(List<GivenReplicates> outcomes, Reporting to);
}
