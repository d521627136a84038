package org.redraw.knime.residualpermutation;

import java.util.List;
import org.redraw.engine.residualpermutation.ResidualPermutation;
import org.redraw.knime.node.AnalysisNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Residual Permutation. */
public final class ResidualPermutationNodeFactory extends AnalysisNodeFactory {
    public ResidualPermutationNodeFactory() {
        super(
                new ResidualPermutation(),
                ResidualPermutationParameters.class,
                List.of(
                        new NodeHelp.Port(
                                "Summary",
                                "One row per group, term and interval, or piece of one: the estimate, the interval, the p-value, and notes."),
                        new NodeHelp.Port(
                                "Replicates",
                                "For the conditional scheme, each term's refitted value; for the others, the null value at which a replicate ties with the data."),
                        new NodeHelp.Port(
                                "Covariance",
                                "The covariance matrix in long form: one row for each pair of terms. The Pivot node makes it square."),
                        new NodeHelp.Port(
                                "Removed rows",
                                "The rows that a reduced model leaves out, under their row IDs, with their residuals from that model.")),
                "The histogram of each term's replicates with the intervals, and the joint region.",
                List.of(
                        "ANCOVA",
                        "permutation test",
                        "Freedman-Lane",
                        "exact interval",
                        "rotation test",
                        "heavy tails",
                        "outliers",
                        "linear regression"));
    }
}
