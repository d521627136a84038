package org.redraw.engine.metric;

import java.util.stream.IntStream;
import org.redraw.engine.choice.Metric;

/** The metrics that are a share of some rows of the confusion matrix, or the mean of such a share over the classes. */
record ClassShares(Confusion table, Metric metric, int target) implements LabelMetric {
    @Override
    public double value() {
        if (isAccuracy()) {
            return Confusion.sum(table.hits) / table.total;
        }
        if (metric.isPerClass()) {
            return target < table.classes() ? share(target) : metric == Metric.SPECIFICITY ? 1 : Double.NaN;
        }
        return averaged().mapToDouble(this::share).average().orElse(Double.NaN);
    }

    private boolean isAccuracy() {
        return metric == Metric.ACCURACY || metric == Metric.MICRO_F1;
    }

    /** A class that neither occurs nor is predicted has no part in a mean. */
    private IntStream averaged() {
        return IntStream.range(0, table.classes())
                .filter(code ->
                        table.actual[code] > 0 || (metric != Metric.BALANCED_ACCURACY && table.predicted[code] > 0));
    }

    private double share(int code) {
        double below = below(table.actual[code], table.predicted[code], table.total);
        double wrong = wrong(table.hits[code], table.actual[code], table.predicted[code]);
        return Math.max(0, (below - wrong) / below);
    }

    /** The share's denominator. Like {@link #wrong} it is linear, so it also gives one row's part. */
    private double below(double actual, double predicted, double total) {
        return switch (metric) {
            case PRECISION, MACRO_PRECISION -> predicted;
            case SPECIFICITY -> total - actual;
            case F1, MACRO_F1 -> actual + predicted;
            default -> actual;
        };
    }

    private double wrong(double hits, double actual, double predicted) {
        return switch (metric) {
            case PRECISION, MACRO_PRECISION, SPECIFICITY -> predicted - hits;
            case F1, MACRO_F1 -> (actual - hits) + (predicted - hits);
            default -> actual - hits;
        };
    }

    @Override
    public void slopes(double[] weights, double[] slopes) {
        double value = evaluate(weights);
        if (isAccuracy()) {
            table.spread((truth, prediction) -> ((truth == prediction ? 1 : 0) - value) / table.total, slopes);
        } else if (metric.isPerClass()) {
            table.spread((truth, prediction) -> slope(target, truth, prediction), slopes);
        } else {
            double classes = (double) averaged().count();
            table.spread(
                    (truth, prediction) -> (slope(truth, truth, prediction)
                                    + (truth == prediction ? 0 : slope(prediction, truth, prediction)))
                            / classes,
                    slopes);
        }
    }

    private double slope(int code, int truth, int prediction) {
        double below = code < table.classes() ? below(table.actual[code], table.predicted[code], table.total) : 0;
        int actual = truth == code ? 1 : 0;
        int predicted = prediction == code ? 1 : 0;
        return below == 0
                ? 0
                : ((1 - share(code)) * below(actual, predicted, 1) - wrong(actual * predicted, actual, predicted))
                        / below;
    }
}
