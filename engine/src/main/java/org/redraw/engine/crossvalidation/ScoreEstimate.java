package org.redraw.engine.crossvalidation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.choice.ErrorMetric;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.MetricIntervals;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.metric.MetricEstimator;
import org.redraw.engine.metric.Reach;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Units;

/**
 * A metric of Score Intervals. Each round scores its held-out rows, and the estimate is their mean or their pool.
 * The interval is that node's for each row's mean prediction, widened for the fits' share in the error.
 */
final class ScoreEstimate implements Performance {
    private final Validation validation;
    private final ErrorMetric metric;
    private final double apparent;
    private final double heldOut;
    private final double noInformation;
    private final double estimate;
    private final Optional<MetricIntervals> intervals;

    ScoreEstimate(Validation validation, ErrorMetric metric, ValidationScheme scheme) {
        int[] rows = IntStream.range(0, validation.model().size()).toArray();
        double[] fitted =
                Arrays.stream(rows).mapToDouble(validation::apparentPrediction).toArray();
        double rounds = validation.poolsRounds(metric)
                ? pooled(validation, metric)
                : Performance.meanOfRounds(validation, metric);
        double sign = metric.score().orElseThrow().isLoss() ? 1 : -1;
        this.validation = validation;
        this.metric = metric;
        this.apparent = validation.grader().value(metric, rows, fitted, row -> 1);
        this.heldOut = scheme == ValidationScheme.OPTIMISM ? Double.NaN : rounds;
        this.noInformation = scheme == ValidationScheme.BOOTSTRAP_632_PLUS ? noInformation(fitted) : Double.NaN;
        double share = Performance.share(scheme);
        double found = scheme == ValidationScheme.OPTIMISM
                ? apparent - rounds
                : share == 1
                        ? rounds
                        : sign * Performance.blend(share, sign * apparent, sign * rounds, sign * noInformation);
        this.estimate = Math.max(
                metric.score().get().lowest(), Math.min(metric.score().get().highest(), found));
        this.intervals = Double.isFinite(estimate) ? intervals() : Optional.empty();
    }

    /** Each row counts once, with what the rounds that held it out did on average. */
    private static double pooled(Validation validation, ErrorMetric metric) {
        Errors byRow = validation.byRow();
        if (metric.isOfClasses()) {
            return validation.grader().valueOfShares(metric, byRow.predicted(), byRow::positiveShare);
        }
        double[] asFarOff = validation.model().design().response().clone();
        Arrays.setAll(asFarOff, row -> asFarOff[row] - Math.sqrt(byRow.meanLoss(row, ErrorMetric.MSE)));
        return validation.grader().value(metric, byRow.predicted(), asFarOff, row -> 1);
    }

    /** For numbers, the mean and the variance tell as much as all pairs of a prediction and an outcome. */
    private double noInformation(double[] fitted) {
        double[] truth = validation.model().design().response();
        double[] weights = validation.model().design().weights();
        double total = Arrays.stream(weights).sum();
        double mean = Vectors.dot(truth, weights) / total;
        if (metric == ErrorMetric.R_SQUARED) {
            ToDoubleFunction<double[]> squares = values -> IntStream.range(0, truth.length)
                    .mapToDouble(row -> weights[row] * Math.pow(values[row] - mean, 2))
                    .sum();
            return -squares.applyAsDouble(fitted) / squares.applyAsDouble(truth);
        }
        return validation.grader().valueOfGuesses(metric, fitted, mean);
    }

    private Optional<MetricIntervals> intervals() {
        Errors byRow = validation.byRow();
        int[] rows = byRow.predicted();
        if (rows.length < 2) {
            return Optional.empty();
        }
        double[] weights = Vectors.pick(validation.model().design().weights(), rows);
        MetricEstimator estimator = validation
                .grader()
                .bind(
                        metric,
                        Vectors.pick(validation.model().design().response(), rows),
                        Arrays.stream(rows).mapToDouble(byRow::meanPrediction).toArray());
        Units units = Units.ofClusters(Factor.withoutGaps(
                Arrays.stream(rows).map(validation.held().independent()::unitOf).toArray()));
        if (units.count() < 2 || !Double.isFinite(estimator.evaluate(weights))) {
            return Optional.empty();
        }
        double[] slopes = new double[rows.length];
        // Counted rows are repeated here, so no weight is a count.
        estimator.slopesInSurvey(weights, slopes);
        double[] sums = units.sums(row -> slopes[row] * weights[row]);
        double[] sizes = units.sums(row -> weights[row]);
        Vectors.scale(sums, widening(Vectors.length(sums)));
        Reach reach = estimator.reach(
                weights, Vectors.dot(sizes, sizes) / Arrays.stream(sizes).sum());
        return Optional.of(
                new MetricIntervals(metric.score().orElseThrow(), false, estimate, reach, units, sums, sizes));
    }

    /**
     * The rows' errors are not independent, since each row trains the others' fits. For least squares that adds the squared
     * optimism over the number of coefficients to the variance, and the other metrics are near enough.
     */
    private double widening(double error) {
        double coefficients = Math.max(
                1, validation.model().observations() - validation.model().residualDegrees() - 1);
        double added = Math.abs(apparent - estimate) / Math.sqrt(coefficients);
        return error > 0 && Double.isFinite(added) ? Math.hypot(1, added / error) : 1;
    }

    @Override
    public double estimate() {
        return estimate;
    }

    @Override
    public double apparent() {
        return apparent;
    }

    @Override
    public double heldOut() {
        return heldOut;
    }

    @Override
    public double noInformation() {
        return noInformation;
    }

    @Override
    public double standardError() {
        return intervals.map(known -> known.guarded().error()).orElse(Double.NaN);
    }

    @Override
    public Interval interval(Tails tails, boolean automatic) {
        return intervals.map(known -> known.interval(tails)).orElse(Interval.NONE);
    }
}
