package org.redraw.engine.choice;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How prediction errors are summed up. */
public enum ErrorMetric implements Choice {
    MSE("mean squared error", "The mean of the squared errors. Large errors weigh heavily."),
    RMSE("root mean squared error", "The root of the mean squared error, in the units of the response."),
    MAE("mean absolute error", "The mean size of the errors. A few large ones weigh less than in the others."),
    DEVIANCE(
            "mean Poisson deviance",
            "For the Poisson model, the loss that it minimises. Errors count by their size relative to the expected count."),
    QUANTILE_LOSS(
            "quantile loss",
            "For the quantile model, the loss that it minimises: errors above the fit times the quantile, and those below times the rest."),
    R_SQUARED(Metric.R_SQUARED),
    AUC(Metric.AUC),
    AVERAGE_PRECISION(Metric.AVERAGE_PRECISION),
    SENSITIVITY_AT_SPECIFICITY(Metric.SENSITIVITY_AT_SPECIFICITY),
    BRIER(Metric.BRIER),
    LOG_LOSS(Metric.LOG_LOSS),
    ACCURACY(Metric.ACCURACY),
    BALANCED_ACCURACY(Metric.BALANCED_ACCURACY),
    PRECISION(Metric.PRECISION),
    RECALL(Metric.RECALL),
    SPECIFICITY(Metric.SPECIFICITY),
    F1(Metric.F1),
    MACRO_PRECISION(Metric.MACRO_PRECISION),
    MACRO_F1(Metric.MACRO_F1),
    MICRO_F1(Metric.MICRO_F1),
    KAPPA(Metric.KAPPA),
    MCC(Metric.MCC);

    private final String label;
    private final String explanation;
    private final @Nullable Metric score;

    ErrorMetric(String label, String explanation) {
        this.label = label;
        this.explanation = explanation;
        this.score = null;
    }

    ErrorMetric(Metric score) {
        this.label = score.label();
        this.explanation =
                (score.input() == Metric.Input.NUMBERS ? "" : "For the logistic model. ") + score.explanation();
        this.score = score;
    }

    /** The metric of Score Intervals that it is; empty for a mean of the errors' losses. */
    public Optional<Metric> score() {
        return Optional.ofNullable(score);
    }

    /** The only model that it has a meaning for, if there is one. */
    public Optional<ModelType> model() {
        return switch (this) {
            case MSE, RMSE, MAE, R_SQUARED -> Optional.empty();
            case DEVIANCE -> Optional.of(ModelType.POISSON);
            case QUANTILE_LOSS -> Optional.of(ModelType.QUANTILE);
            default -> Optional.of(ModelType.LOGISTIC);
        };
    }

    /** Whether it scores predicted classes, not chances or numbers. */
    public boolean isOfClasses() {
        return score != null && score.input() == Metric.Input.LABELS;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String explanation() {
        return explanation;
    }
}
