package org.redraw.engine.metric;

import java.util.function.Supplier;
import org.redraw.engine.choice.Metric;
import org.redraw.engine.table.NumberColumn;

/**
 * A metric with its parameters, ready to be bound to data.
 *
 * @param target the code of the class that a metric per class is of
 * @param specificity the one at which the sensitivity is read
 */
public record MetricSpec(Metric metric, int target, double specificity) {
    /** With class 1 as the target, and a specificity of 0.9. */
    public static MetricSpec of(Metric metric) {
        return new MetricSpec(metric, 1, 0.9);
    }

    /**
     * Sorts or codes the rows once, and then gives an estimator for each thread. No value may be missing.
     *
     * @param truth for scores and probabilities, 1 in a positive row and else 0; for labels, the class' code from 0
     * @param prediction the score, the positive class' probability, the class' code, or the number
     */
    public Supplier<MetricEstimator> bind(double[] truth, double[] prediction) {
        return new Predicted(truth, prediction).bind(this);
    }

    /** One row's loss, for a metric of probabilities or of numbers. */
    public double loss(double truth, double prediction) {
        return switch (metric) {
            case LOG_LOSS -> truth == 1 ? 0 - Math.log(prediction) : 0 - Math.log1p(-prediction);
            case MAE -> Math.abs(truth - prediction);
            default -> (truth - prediction) * (truth - prediction);
        };
    }

    /** The name in the Statistic column, but for the class. */
    public String label() {
        return metric.label()
                + (metric == Metric.SENSITIVITY_AT_SPECIFICITY ? " " + NumberColumn.format(specificity) : "");
    }

    /** Explains an undefined value on the data. */
    public String whyUndefined() {
        String needs =
                switch (metric) {
                    case AUC, SENSITIVITY_AT_SPECIFICITY -> "both positive and negative rows";
                    case AVERAGE_PRECISION -> "a positive row";
                    case LOG_LOSS -> "a probability above 0 for each row's true class";
                    case PRECISION -> "a row that is predicted to be of the class";
                    case MACRO_PRECISION -> "each class to be predicted at least once";
                    case RECALL, F1 -> "a row of the class";
                    case SPECIFICITY -> "a row outside the class";
                    case KAPPA -> "two classes";
                    case MCC -> "two classes in the truth, and two in the predictions";
                    case R_SQUARED -> "a truth that varies";
                    default -> "values whose sums do not overflow";
                };
        return "The " + metric.label() + " is undefined: it needs " + needs + ".";
    }
}
