package org.redraw.knime.summarize;

import java.util.List;
import org.redraw.engine.Analysis;
import org.redraw.engine.summarize.SummarizeReplicates;
import org.redraw.knime.node.ModernNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Summarize Replicates. */
public final class SummarizeNodeFactory extends ModernNodeFactory.WithView<SummarizeNodeModel> {
    private static final Analysis ANALYSIS = new SummarizeReplicates();

    public SummarizeNodeFactory() {
        super(
                new NodeHelp(
                        ANALYSIS.title(),
                        ANALYSIS.purpose(),
                        List.of(
                                new NodeHelp.Port(
                                        "Replicates",
                                        "One row per replicate and key, or the Replicates tables of shards below each other."),
                                new NodeHelp.Port(
                                        "Estimates",
                                        "Optional: the statistics on the original data, with the same keys; or a full Summary table."),
                                new NodeHelp.Port(
                                        "Data", "Only to merge shards: the table that they were drawn from.")),
                        List.of(
                                new NodeHelp.Port(
                                        "Summary",
                                        "One row per key, column and interval. For shards, the summary of their analysis."),
                                new NodeHelp.Port(
                                        "Replicates",
                                        "The replicates in long form. For shards, those of a single run.")),
                        "The histogram of the replicates, with the estimate and the intervals.",
                        List.of("confidence interval", "shards", "merge", "distributed", "BCa", "percentile")),
                SummarizeParameters.class);
    }

    @Override
    public SummarizeNodeModel createNodeModel() {
        return new SummarizeNodeModel();
    }
}
