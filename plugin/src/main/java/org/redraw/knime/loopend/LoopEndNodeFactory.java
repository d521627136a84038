package org.redraw.knime.loopend;

import java.util.List;
import org.redraw.engine.resample.LoopResults;
import org.redraw.knime.node.ModernNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Resampling Loop End. */
public final class LoopEndNodeFactory extends ModernNodeFactory.WithView<LoopEndNodeModel> {
    public LoopEndNodeFactory() {
        super(
                new NodeHelp(
                        LoopResults.TITLE,
                        "Turns the numbers of a resampling loop into intervals, jackknife errors, a p-value or a cross-validation mean.",
                        List.of(new NodeHelp.Port(
                                "Statistics", "This iteration's numbers: one row, or one row per key.")),
                        List.of(
                                new NodeHelp.Port(
                                        "Summary",
                                        "One row per key, column and interval, with the inference that fits the start node's scheme."),
                                new NodeHelp.Port("Replicates", "Each statistic on each resample.")),
                        "The histogram of the replicates, with the estimate and the intervals or the tails of the test.",
                        List.of(
                                "bootstrap",
                                "confidence interval",
                                "BCa",
                                "jackknife",
                                "p-value",
                                "cross-validation",
                                "loop")),
                LoopEndParameters.class);
    }

    @Override
    protected NodeType nodeType() {
        return NodeType.LoopEnd;
    }

    @Override
    public LoopEndNodeModel createNodeModel() {
        return new LoopEndNodeModel();
    }
}
