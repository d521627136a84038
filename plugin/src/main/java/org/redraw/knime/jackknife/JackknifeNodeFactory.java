package org.redraw.knime.jackknife;

import java.util.List;
import org.redraw.engine.jackknife.Jackknife;
import org.redraw.knime.node.AnalysisNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Jackknife. */
public final class JackknifeNodeFactory extends AnalysisNodeFactory {
    public JackknifeNodeFactory() {
        super(
                new Jackknife(),
                JackknifeParameters.class,
                List.of(
                        new NodeHelp.Port(
                                "Summary",
                                "One row per group, column and statistic: the estimate, a t interval, the standard error, and notes. The full summary adds the bias."),
                        new NodeHelp.Port(
                                "Replicates",
                                "The statistic without each row, subset or group of rows, with pseudo-values, influence and a flag for outliers.")),
                "The influence of each row, with the outlying ones marked.",
                List.of(
                        "confidence interval",
                        "outliers",
                        "leave one out",
                        "influence",
                        "pseudo-values",
                        "bias",
                        "standard error"));
    }
}
