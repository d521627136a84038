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
                                "One row per group, term and interval: the estimate, the t interval, the standard error, the p-value, and notes. The full summary adds the bias."),
                        new NodeHelp.Port(
                                "Replicates",
                                "Each term's value without each row, cluster or subset, with the weight and the pseudo-value."),
                        new NodeHelp.Port(
                                "Covariance",
                                "The covariance matrix in long form: one row for each pair of terms. The Pivot node makes it square.")),
                "How far each deletion moves each term.",
                List.of(
                        "robust standard errors",
                        "weighted jackknife",
                        "HC2",
                        "HC3",
                        "cluster jackknife",
                        "leverage",
                        "influence",
                        "Fieller",
                        "linear regression",
                        "logistic regression",
                        "Poisson regression",
                        "prediction interval"));
    }
}
