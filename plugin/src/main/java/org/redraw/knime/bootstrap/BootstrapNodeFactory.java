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
                                "One row per group, column, statistic and interval: the estimate, its interval and standard error, and notes. The full summary adds the bias and the Monte Carlo error."),
                        new NodeHelp.Port("Replicates", "The statistic on each resample.")),
                "The histogram of the replicates, with the estimate and the intervals.",
                List.of(
                        "mean",
                        "median",
                        "quantile",
                        "correlation",
                        "proportion",
                        "compare groups",
                        "effect size",
                        "error bars",
                        "time series",
                        "block bootstrap",
                        "cluster bootstrap",
                        "confidence interval",
                        "standard error",
                        "BCa",
                        "percentile",
                        "uncertainty"));
    }
}
