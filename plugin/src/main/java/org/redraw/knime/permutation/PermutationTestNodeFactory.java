package org.redraw.knime.permutation;

import java.util.List;
import org.redraw.engine.permutation.PermutationTest;
import org.redraw.knime.node.AnalysisNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Permutation Test. */
public final class PermutationTestNodeFactory extends AnalysisNodeFactory {
    public PermutationTestNodeFactory() {
        super(
                new PermutationTest(),
                PermutationTestParameters.class,
                List.of(
                        new NodeHelp.Port(
                                "Summary",
                                "One row per group and column: the observed statistic, the p-value and whether it is exact, p-values adjusted over the columns, an interval for the shift, and notes."),
                        new NodeHelp.Port("Replicates", "The statistic on each rearrangement of the data.")),
                "The distribution of the statistic under the null hypothesis, with the observed value.",
                List.of(
                        "randomization test",
                        "exact test",
                        "p-value",
                        "sign flip",
                        "max-T",
                        "multiple testing",
                        "A/B test",
                        "resampling"));
    }
}
