package org.redraw.knime.regressionjackknife;

import java.util.List;
import org.redraw.engine.regressionjackknife.RegressionJackknife;
import org.redraw.knime.node.AnalysisNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Regression Jackknife. */
public final class RegressionJackknifeNodeFactory extends AnalysisNodeFactory {
    public RegressionJackknifeNodeFactory() {
        super(
                new RegressionJackknife(),
                RegressionJackknifeParameters.class,
                List.of(
                        new NodeHelp.Port(
                                "Summary",
                                "One row per group, term and interval: the estimate, its bias and standard error, the t interval, the p-value, and notes."),
                        new NodeHelp.Port(
                                "Replicates",
                                "Each term's value without each row, cluster or subset, with the weight and the pseudo-value."),
                        new NodeHelp.Port(
                                "Covariance",
                                "The covariance matrix in long form: one row for each pair of terms. The Pivot node makes it square.")),
                "How far each deletion moves each term.",
                List.of(
                        "weighted jackknife",
                        "HC2",
                        "HC3",
                        "cluster jackknife",
                        "leverage",
                        "influence",
                        "Fieller",
                        "linear regression",
                        "resampling"));
    }
}
