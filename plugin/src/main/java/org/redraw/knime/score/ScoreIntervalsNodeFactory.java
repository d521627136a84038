package org.redraw.knime.score;

import java.util.List;
import org.redraw.engine.score.ScoreIntervals;
import org.redraw.knime.node.AnalysisNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Score Intervals. */
public final class ScoreIntervalsNodeFactory extends AnalysisNodeFactory {
    public ScoreIntervalsNodeFactory() {
        super(
                new ScoreIntervals(),
                ScoreIntervalsParameters.class,
                List.of(
                        new NodeHelp.Port(
                                "Summary",
                                "For each group and metric, a row for each model and one for each difference between two: the estimate, its interval, and a difference's p-value."),
                        new NodeHelp.Port("Replicates", "Each metric and difference in each resample.")),
                "The models side by side, and the ROC and precision-recall curves of their scores, with bands.",
                List.of(
                        "scorer",
                        "numeric scorer",
                        "AUC",
                        "ROC curve",
                        "F1",
                        "accuracy",
                        "precision",
                        "recall",
                        "kappa",
                        "RMSE",
                        "DeLong",
                        "McNemar",
                        "compare models",
                        "confidence interval"));
    }
}
