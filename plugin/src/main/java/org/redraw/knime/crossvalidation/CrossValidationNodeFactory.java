package org.redraw.knime.crossvalidation;

import java.util.List;
import org.redraw.engine.crossvalidation.CrossValidation;
import org.redraw.knime.node.AnalysisNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Cross-Validation. */
public final class CrossValidationNodeFactory extends AnalysisNodeFactory {
    public CrossValidationNodeFactory() {
        super(
                new CrossValidation(),
                CrossValidationParameters.class,
                List.of(
                        new NodeHelp.Port(
                                "Summary",
                                "One row per group and metric: the out-of-sample error or score, its interval, and notes."),
                        new NodeHelp.Port(
                                "Replicates",
                                "The error or score of each fold or split; under Harrell's correction, each resample's optimism."),
                        new NodeHelp.Port(
                                "Predictions", "Each row's prediction from models that were fitted without it.")),
                "The out-of-sample predictions against the observed values; for a logistic model, their calibration.",
                List.of(
                        "overfitting",
                        "k-fold",
                        "leave one out",
                        "LOOCV",
                        "prediction error",
                        "linear regression",
                        "logistic regression",
                        "AUC",
                        "optimism",
                        "stratified",
                        "time series",
                        "rolling origin",
                        ".632"));
    }
}
