package org.redraw.knime.dialog;

import org.redraw.engine.option.BootstrapOptions;

/** What the dialogs that studentize say and check about inner resamples. */
public final class InnerReplicates {
    public static final String DESCRIPTION =
            "To studentize a statistic that is based on order or ranks, this many resamples are drawn from each resample. The run takes that many times longer.";

    private InnerReplicates() {}

    public static final class Min extends Bounds.Min {
        Min() {
            super(BootstrapOptions.INNER_REPLICATES);
        }
    }

    public static final class Max extends Bounds.Max {
        Max() {
            super(BootstrapOptions.INNER_REPLICATES);
        }
    }
}
