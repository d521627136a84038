package org.redraw.knime.loopstart;

import java.util.List;
import org.redraw.knime.node.ModernNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Resampling Loop Start. */
public final class LoopStartNodeFactory extends ModernNodeFactory<LoopStartNodeModel> {
    public LoopStartNodeFactory() {
        super(
                new NodeHelp(
                        "Resampling Loop Start",
                        "Runs any nodes on the original data, and then on one resample after another.",
                        List.of(new NodeHelp.Port(
                                "Data", "The observations, one per row. The columns may be of any type.")),
                        List.of(
                                new NodeHelp.Port(
                                        "Resample",
                                        "This iteration's rows, with all their columns. In iteration 0, the original data."),
                                new NodeHelp.Port(
                                        "Left Out",
                                        "The rows that the resample does not hold: the test rows of a validation scheme. In iteration 0, all rows for a validation scheme and none for any other.")),
                        "",
                        List.of(
                                "time series",
                                "bootstrap",
                                "jackknife",
                                "permutation",
                                "cross-validation",
                                "out-of-bag",
                                "k-fold",
                                "loop")),
                LoopStartParameters.class);
    }

    @Override
    protected NodeType nodeType() {
        return NodeType.LoopStart;
    }

    @Override
    public LoopStartNodeModel createNodeModel() {
        return new LoopStartNodeModel();
    }
}
