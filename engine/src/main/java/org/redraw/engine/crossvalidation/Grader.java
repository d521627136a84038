package org.redraw.engine.crossvalidation;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.ErrorMetric;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.metric.MetricEstimator;
import org.redraw.engine.metric.MetricSpec;
import org.redraw.engine.model.ModelMatrix;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.ScoreOptions;
import org.redraw.engine.option.Settings;

/** Scores predictions of one model's rows. A prediction is NaN where there is none, and that row then does not count. */
final class Grader {
    private final double[] truth;
    private final double[] weights;
    private final Settings settings;
    private final List<ErrorMetric> metrics;
    private final double quantile;
    private final boolean ofQuantile;
    private final boolean ofCounts;

    Grader(ModelMatrix design, Settings settings) {
        this.truth = design.response();
        this.weights = design.weights();
        this.settings = settings;
        this.metrics = metrics(settings);
        this.quantile = settings.get(FitterOptions.QUANTILE);
        this.ofQuantile = metrics.contains(ErrorMetric.QUANTILE_LOSS);
        this.ofCounts = metrics.contains(ErrorMetric.DEVIANCE);
    }

    /** Those asked for; the default also brings the model's own. Throws an {@link InputException} for one of another model. */
    static List<ErrorMetric> metrics(Settings settings) {
        ModelType model = settings.get(FitterOptions.MODEL);
        List<ErrorMetric> asked = settings.get(CrossValidationOptions.METRIC);
        for (ErrorMetric metric : asked) {
            metric.model().filter(needed -> needed != model).ifPresent(needed -> {
                throw new InputException("The metric '" + metric.word() + "' scores only the model '" + needed.word()
                        + "'. Change option " + FitterOptions.MODEL + " or option " + CrossValidationOptions.METRIC
                        + ".");
            });
        }
        if (!asked.equals(List.of(ErrorMetric.MSE))) {
            return asked;
        }
        return switch (model) {
            // The Brier score is the mean squared error of chances.
            case LOGISTIC -> List.of(ErrorMetric.AUC, ErrorMetric.BRIER);
            case POISSON -> List.of(ErrorMetric.DEVIANCE, ErrorMetric.MSE);
            case QUANTILE -> List.of(ErrorMetric.QUANTILE_LOSS, ErrorMetric.MSE);
            case HUBER -> List.of(ErrorMetric.MAE, ErrorMetric.MSE);
            default -> asked;
        };
    }

    List<ErrorMetric> metrics() {
        return metrics;
    }

    /** One row's loss, for a metric that is a mean of them; the root mean squared error's is the square. */
    double loss(ErrorMetric metric, int row, double error, double prediction) {
        return switch (metric) {
            case MAE -> Math.abs(error);
            case DEVIANCE, QUANTILE_LOSS -> ownLoss(row, error, prediction);
            default -> error * error;
        };
    }

    /** That of the Poisson or the quantile model, if it is asked for. */
    double ownLoss(int row, double error, double prediction) {
        if (ofCounts) {
            return truth[row] == 0
                    ? 2 * prediction
                    : Math.max(0, 2 * (truth[row] * Math.log(truth[row] / prediction) - error));
        }
        return ofQuantile ? error * (error < 0 ? quantile - 1 : quantile) : 0;
    }

    double quantile() {
        return quantile;
    }

    double threshold() {
        return settings.get(CrossValidationOptions.THRESHOLD);
    }

    /** A metric of classes, if each of these rows is predicted to be positive in a share of the cases. */
    double valueOfShares(ErrorMetric metric, int[] rows, IntToDoubleFunction share) {
        return onPairs(
                rows,
                (pairs, side) ->
                        spec(metric).bind(Vectors.pick(truth, pairs), side).get(),
                share);
    }

    /** Each prediction meets both outcomes, in their shares. */
    double valueOfGuesses(ErrorMetric metric, double[] predictions, double share) {
        int[] rows = IntStream.range(0, truth.length).toArray();
        return onPairs(rows, (pairs, side) -> bind(metric, side, Vectors.pick(predictions, pairs)), row -> share);
    }

    /** Takes each row twice, beside a 0 and beside a 1. The second has this share of its weight. */
    private double onPairs(int[] rows, BiFunction<int[], double[], MetricEstimator> binder, IntToDoubleFunction share) {
        int[] pairs = IntStream.concat(Arrays.stream(rows), Arrays.stream(rows)).toArray();
        double[] side = new double[pairs.length];
        Arrays.fill(side, rows.length, side.length, 1);
        double[] split = Vectors.pick(weights, pairs);
        Arrays.setAll(
                split,
                pair -> split[pair]
                        * (side[pair] == 0 ? 1 - share.applyAsDouble(pairs[pair]) : share.applyAsDouble(pairs[pair])));
        return binder.apply(pairs, side).evaluate(split);
    }

    MetricSpec spec(ErrorMetric metric) {
        return new MetricSpec(metric.score().orElseThrow(), 1, settings.get(ScoreOptions.SPECIFICITY));
    }

    /** For rows that all have a prediction. Weights go by the place in their list. */
    MetricEstimator bind(ErrorMetric metric, double[] observed, double[] predicted) {
        double threshold = threshold();
        return spec(metric)
                .bind(
                        observed,
                        metric.isOfClasses()
                                ? Arrays.stream(predicted)
                                        .map(chance -> chance >= threshold ? 1 : 0)
                                        .toArray()
                                : predicted)
                .get();
    }

    /** A metric, or the mean of its losses, on some rows that each count so often. NaN where it is undefined. */
    double value(ErrorMetric metric, int[] candidates, double[] predictions, IntUnaryOperator copies) {
        int[] rows = Arrays.stream(candidates)
                .filter(row -> !Double.isNaN(predictions[row]) && copies.applyAsInt(row) > 0)
                .toArray();
        double[] counted = Arrays.stream(rows)
                .mapToDouble(row -> weights[row] * copies.applyAsInt(row))
                .toArray();
        if (rows.length == 0) {
            return Double.NaN;
        }
        if (metric.score().isPresent()) {
            return bind(metric, Vectors.pick(truth, rows), Vectors.pick(predictions, rows))
                    .evaluate(counted);
        }
        double[] losses = Arrays.stream(rows)
                .mapToDouble(row -> loss(metric, row, truth[row] - predictions[row], predictions[row]))
                .toArray();
        return Vectors.dot(losses, counted) / Arrays.stream(counted).sum();
    }
}
