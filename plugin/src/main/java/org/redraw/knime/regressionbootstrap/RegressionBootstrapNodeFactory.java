package org.redraw.knime.regressionbootstrap;

import java.util.List;
import org.redraw.engine.regressionbootstrap.RegressionBootstrap;
import org.redraw.knime.node.AnalysisNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Regression Bootstrap. */
public final class RegressionBootstrapNodeFactory extends AnalysisNodeFactory {
    public RegressionBootstrapNodeFactory() {
        super(
                new RegressionBootstrap(),
                RegressionBootstrapParameters.class,
                List.of(
                        new NodeHelp.Port(
                                "Summary",
                                "One row per group, term and interval: the estimate, its standard error, the interval, the p-value, and notes."),
                        new NodeHelp.Port("Replicates", "Each term's value in each replicate."),
                        new NodeHelp.Port(
                                "Covariance",
                                "The covariance matrix in long form: one row for each pair of terms. The Pivot node makes it square.")),
                "The histogram of each term's replicates, with the estimate and the intervals.",
                List.of(
                        "confidence interval",
                        "wild bootstrap",
                        "wild cluster bootstrap",
                        "pairs bootstrap",
                        "heteroskedasticity",
                        "robust standard errors",
                        "Fieller",
                        "linear regression",
                        "logistic regression",
                        "odds ratio",
                        "Poisson regression",
                        "quantile regression",
                        "robust regression",
                        "marginal effects",
                        "mediation",
                        "prediction interval"));
    }
}
