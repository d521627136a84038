package org.redraw.knime.bootstrap;

import java.util.List;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.knime.node.AnalysisNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Bootstrap. */
public final class BootstrapNodeFactory extends AnalysisNodeFactory {
    public BootstrapNodeFactory() {
        super(
                new Bootstrap(),
                BootstrapParameters.class,
                List.of(
                        new NodeHelp.Port(
                                "Summary",
                                "One row per group, column, statistic and interval: the estimate, its bias and standard error, the interval with the Monte Carlo error of its ends, and notes."),
                        new NodeHelp.Port("Replicates", "The statistic on each resample.")),
                "The histogram of the replicates, with the estimate and the intervals.",
                List.of("confidence interval", "standard error", "BCa", "percentile", "resampling", "uncertainty"));
    }
}
