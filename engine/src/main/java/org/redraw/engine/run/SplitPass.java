package org.redraw.engine.run;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.redraw.engine.Host;
import org.redraw.engine.Plan;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

/** A one-pass analysis in two steps: the sums of each part of the rows, wherever that lies, and then their result. */
public final class SplitPass {
    private final CheckedPlan plan;
    private final OnePass pass;

    /** What is left of a part's rows. */
    private record PartSums(long rows, Serializable sums) implements Serializable {}

    private SplitPass(CheckedPlan plan, OnePass pass) {
        this.plan = plan;
        this.pass = pass;
    }

    /** Empty for an analysis that needs its rows all at once. The plan's settings have to hold a seed. */
    public static Optional<SplitPass> of(Plan plan) {
        return plan instanceof CheckedPlan checked && checked.body() instanceof OnePass pass
                ? Optional.of(new SplitPass(checked, pass))
                : Optional.empty();
    }

    /** Takes a part's number, counted from 0, and its rows in batches that are not empty. It may have none. */
    public Serializable sum(int part, Iterator<Table> batches, Host host) {
        return plan.guarded(host, run -> {
            MergingSink sink = open(run);
            sink.beginPart(part);
            long rows = 0;
            while (batches.hasNext()) {
                run.runner().checkCancelled();
                Table batch = batches.next();
                CheckedPlan.requireRows(batch, plan.inputColumns(), run.settings());
                sink.add(batch);
                rows += batch.rowCount();
            }
            return new PartSums(rows, sink.sums());
        });
    }

    /** Takes the {@link #sum} of every part. Their order decides nothing but rounding. */
    public Result report(Iterator<Serializable> parts, Host host) {
        return plan.guarded(host, run -> {
            MergingSink sink = open(run);
            long rows = 0;
            while (parts.hasNext()) {
                run.runner().checkCancelled();
                PartSums part = (PartSums) parts.next();
                sink.merge(part.sums());
                rows += part.rows();
            }
            if (rows == 0) {
                CheckedPlan.requireRows(new Table(List.of()), List.of(), run.settings());
            }
            sink.report();
            return run.finish();
        });
    }

    /** Nobody has counted the rows, so the pass shows no progress of its own. */
    private MergingSink open(Run run) {
        return (MergingSink) pass.start().open(run, Long.MAX_VALUE);
    }
}
