package org.redraw.knime.bootstraptest;

import java.util.List;
import org.redraw.engine.bootstraptest.BootstrapTest;
import org.redraw.knime.node.AnalysisNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Bootstrap Test. */
public final class BootstrapTestNodeFactory extends AnalysisNodeFactory {
    public BootstrapTestNodeFactory() {
        super(
                new BootstrapTest(),
                BootstrapTestParameters.class,
                List.of(
                        new NodeHelp.Port(
                                "Summary",
                                "One row per group and column: the estimate, the p-value, the test statistic, and notes."),
                        new NodeHelp.Port(
                                "Replicates", "The test statistic on each resample drawn under the null hypothesis.")),
                "The distribution of the test statistic under the null hypothesis, with the observed value.",
                List.of(
                        "median",
                        "Welch",
                        "paired",
                        "one sample",
                        "compare groups",
                        "significance",
                        "hypothesis test",
                        "p-value",
                        "two samples",
                        "t-test",
                        "unequal variances",
                        "clusters",
                        "survey",
                        "post hoc"));
    }
}
