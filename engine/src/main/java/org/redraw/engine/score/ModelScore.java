package org.redraw.engine.score;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Metric;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.metric.MetricEstimator;
import org.redraw.engine.metric.MetricSpec;
import org.redraw.engine.metric.Predicted;
import org.redraw.engine.metric.Reach;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Units;

/**
 * A model's metric, or the difference between two models', with all that its intervals need.
 *
 * @param sums each unit's part in the estimate's error, to first order
 * @param mostDegrees of freedom, where a few heavy clusters or weights can hold most of a class
 * @param replicates NaN where the metric is undefined
 * @param trials if the metric is a share of independent rows, their number
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
record ModelScore(
        double estimate,
        double tolerance,
        double[] sums,
        Reach reach,
        double mostDegrees,
        double[] replicates,
        OptionalDouble trials) {

    /** The listener hears each row's part, which is not kept. */
    static ModelScore of(
            MetricSpec spec, Predicted model, ScoredRows rows, double[] replicates, Consumer<double[]> rowParts) {
        double[] weights = rows.weights();

        MetricEstimator estimator = model.bind(spec).get();
        double estimate = estimator.evaluate(weights);
        if (!Double.isFinite(estimate)) {
            throw new UndefinedException(whyUndefined(spec, model, rows));
        }
        double tolerance = estimator.roundingError(weights);
        double[] parts = new double[weights.length];
        if (rows.isSurvey()) {
            estimator.slopesInSurvey(weights, parts);
        } else {
            estimator.slopes(weights, parts);
        }
        Vectors.multiply(parts, weights, parts);
        rowParts.accept(parts);
        Units units = rows.sampleFor(spec.metric()).units();
        boolean independent = !rows.whole().isClustered() && !rows.whole().isStratified() && !rows.isSurvey();
        ScoredRows.Mass limiting = rows.limiting(spec, model.truth());
        return new ModelScore(
                estimate,
                tolerance,
                units.sums(row -> parts[row]),
                estimator.reach(weights, limiting.perUnit()),
                limiting.mostDegrees(),
                snapped(replicates, estimate, tolerance),
                trials(spec, model).filter(any -> independent).stream()
                        .mapToDouble(tried -> rows.mass(tried).total())
                        .findAny());
    }

    private static String whyUndefined(MetricSpec spec, Predicted model, ScoredRows rows) {
        if (spec.metric() != Metric.LOG_LOSS) {
            return spec.whyUndefined();
        }
        int row = IntStream.range(0, model.truth().length)
                .filter(each -> Double.isInfinite(spec.loss(model.truth()[each], model.prediction()[each])))
                .findFirst()
                .orElse(0);
        return "The log loss is infinite, since row '" + rows.whole().rowId(row)
                + "' gives its true class a probability of 0. Use the Brier score, or keep the probabilities off 0 and 1.";
    }

    /** The rows of which a metric is a share. F1 is a function of one: of the hits among the rows that are of the class or said to be. */
    private static Optional<IntPredicate> trials(MetricSpec spec, Predicted model) {
        IntPredicate actual = row -> model.truth()[row] == spec.target();
        IntPredicate predicted = row -> model.prediction()[row] == spec.target();
        return switch (spec.metric()) {
            case ACCURACY, MICRO_F1 -> Optional.of(row -> true);
            case PRECISION -> Optional.of(predicted);
            case RECALL -> Optional.of(actual);
            case SPECIFICITY -> Optional.of(actual.negate());
            case F1 -> Optional.of(actual.or(predicted));
            default -> Optional.empty();
        };
    }

    private static double[] snapped(double[] values, double estimate, double tolerance) {
        return Arrays.stream(values)
                .map(value -> FloatingPoint.snap(value, estimate, tolerance))
                .toArray();
    }

    /** Both have met the same resamples. */
    ModelScore minus(ModelScore other) {
        double both = tolerance + other.tolerance;
        double difference = FloatingPoint.snap(estimate - other.estimate, 0, both);
        return new ModelScore(
                difference,
                both,
                less(sums, other.sums),
                reach.minus(other.reach),
                Double.POSITIVE_INFINITY,
                snapped(less(replicates, other.replicates), difference, both),
                OptionalDouble.empty());
    }

    private static double[] less(double[] first, double[] second) {
        double[] difference = first.clone();
        Vectors.add(difference, -1, second);
        return difference;
    }
}
