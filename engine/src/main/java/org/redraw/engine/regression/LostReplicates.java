package org.redraw.engine.regression;

import org.redraw.engine.model.Estimand;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;

/** Reports the replicates in which a term has no value. A few get a remark, and more a warning. */
public final class LostReplicates {

    private static final double HARMLESS_LOSS = 0.01;

    private LostReplicates() {}

    /** For least squares on rows or clusters that are drawn. */
    public static void ofDrawnRows(Estimand target, Replicates replicates, String remedy, Notes notes) {
        int lost = replicates.distribution().undefined();
        int all = replicates.draws().count();
        if (target.isLinear()) {
            note(
                    lost,
                    all,
                    "The term is undefined in %s, which lack a level of a factor or cannot tell two predictors apart.",
                    remedy,
                    notes);
        } else {
            notes.countUndefined(lost, all);
        }
    }

    /** The cause has %s in place of the count. */
    static void note(int lost, int all, String cause, String remedy, Notes notes) {
        String counted = cause.replace("%s", lost + " of " + all + " replicates");
        if (lost > HARMLESS_LOSS * all) {
            notes.warn(Concern.LOST_REPLICATES, counted + " " + remedy);
        } else if (lost > 0) {
            notes.remark(counted);
        }
    }
}
