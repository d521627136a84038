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
                                "One row per group and column: the estimated difference with its interval, the p-value, p-values adjusted over the rows, the test statistic, and notes. The full summary says whether the p-value is exact."),
                        new NodeHelp.Port("Replicates", "The statistic on each rearrangement of the data.")),
                "The distribution of the statistic under the null hypothesis, with the observed value.",
                List.of(
                        "ANOVA",
                        "Mann Whitney",
                        "Wilcoxon",
                        "Kruskal Wallis",
                        "t-test",
                        "median",
                        "paired",
                        "correlation",
                        "compare groups",
                        "nonparametric",
                        "significance",
                        "randomization test",
                        "exact test",
                        "p-value",
                        "sign flip",
                        "max-T",
                        "multiple testing",
                        "A/B test",
                        "chi-square",
                        "cross table",
                        "McNemar",
                        "post hoc",
                        "cluster randomized",
                        "time series"));
    }
}
