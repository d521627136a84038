package org.redraw.engine.crossvalidation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redraw.engine.choice.ErrorMetric;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.LossInterval;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.sample.Units;

/** One metric's estimate from each row's mean loss. For RMSE it works with squared errors and takes roots at the end. */
final class ErrorEstimate implements Performance {

    /** The corrections are derived for least squares. Elsewhere they fall short by about this factor, in simulations. */
    private static final double BEYOND_LEAST_SQUARES = 1.08;

    private final ErrorMetric metric;
    private final Grader grader;
    private final double[] weights;
    private final double apparent;
    private final double heldOut;
    private final double noInformation;
    private final double estimate;
    private final double lossError;

    /** Empty unless the units' losses differ. */
    private final Optional<LossInterval> loss;

    /** Only least squares on exchangeable hold-outs is known to do without the corrections. */
    private final boolean mayBePlain;

    ErrorEstimate(Validation validation, ErrorMetric metric, ValidationScheme scheme) {
        LinearModel model = validation.model();
        this.metric = metric;
        this.grader = validation.grader();
        this.mayBePlain = validation.fitter().method().type() == ModelType.LINEAR
                && scheme != ValidationScheme.OPTIMISM
                && !validation.held().roll();
        this.weights = model.design().weights();
        double[] own = perRow(
                row -> grader.loss(metric, row, validation.apparentError(row), validation.apparentPrediction(row)));
        double[] unseen = perRow(row -> validation.byRow().meanLoss(row, metric));
        this.apparent = mean(own);
        this.heldOut = mean(unseen);
        this.noInformation = scheme == ValidationScheme.BOOTSTRAP_632_PLUS ? noInformation(validation) : Double.NaN;
        double share = Performance.share(scheme);
        double extra = Performance.overfittingWeight(apparent, heldOut, noInformation);
        boolean corrects = scheme == ValidationScheme.OPTIMISM;
        this.estimate = corrects
                ? Math.pow(
                        inUnits(apparent, metric) - Performance.meanOfRounds(validation, metric),
                        metric == ErrorMetric.RMSE ? 2 : 1)
                : Performance.blend(share, apparent, heldOut, noInformation);

        // A corrected estimate has the relative error of the out-of-bag losses.
        double scale = corrects && heldOut > 0 ? estimate / heldOut : 1;
        double[] blend = perRow(row -> scale * ((1 - share - extra) * own[row] + (share + extra) * unseen[row]));
        double centre = mean(blend);
        Units clusters = validation.held().independent();
        double[] mass = clusters.sums(row -> Double.isNaN(blend[row]) ? 0 : weights[row]);
        double[] pull = clusters.sums(row -> Double.isNaN(blend[row]) ? 0 : weights[row] * (blend[row] - centre));
        int units = (int) Arrays.stream(mass).filter(each -> each > 0).count();
        double spread = Vectors.length(pull) / Arrays.stream(mass).sum();
        this.lossError = units < 2 ? Double.NaN : spread * Math.sqrt(units / (units - 1.0));
        double[] parts = IntStream.range(0, mass.length)
                .filter(unit -> mass[unit] > 0)
                .mapToDouble(unit -> pull[unit])
                .toArray();
        double error = mayBePlain ? lossError : BEYOND_LEAST_SQUARES * lossError;
        this.loss = error > 0
                ? Optional.of(LossInterval.of(estimate, error, parts, optimism(validation)))
                : Optional.empty();
    }

    /** The mean loss over all pairs of a response and a fitted value, without visiting the pairs. */
    private double noInformation(Validation validation) {
        double[] observed = validation.model().design().response();
        double[] fitted = perRow(validation::apparentPrediction);
        double centre = mean(fitted);
        return switch (metric) {
            case MAE -> meanDistance(observed, fitted);
            case QUANTILE_LOSS ->
                meanDistance(observed, fitted) / 2 + (grader.quantile() - 0.5) * (mean(observed) - centre);
            case DEVIANCE -> {
                double logarithm = mean(perRow(row -> Math.log(fitted[row])));
                yield 2
                        * (centre
                                + mean(perRow(row -> observed[row] == 0
                                        ? 0
                                        : observed[row] * (Math.log(observed[row]) - logarithm - 1))));
            }
            default -> mean(perRow(row -> square(observed[row] - centre) + square(fitted[row] - centre)));
        };
    }

    private double meanDistance(double[] observed, double[] fitted) {
        // Each gap between neighbours in the pooled order counts once for every pair that it separates.
        int size = observed.length;
        double[] pooled = DoubleStream.concat(Arrays.stream(observed), Arrays.stream(fitted))
                .toArray();
        Ordering order = new Ordering(pooled, 0, pooled.length);
        double total = Arrays.stream(weights).sum();
        double[] below = new double[2];
        double sum = 0;
        for (int rank = 0; rank + 1 < pooled.length; rank++) {
            int index = order.row(rank);
            below[index / size] += weights[index % size] / total;
            sum += (pooled[order.row(rank + 1)] - pooled[index])
                    * (below[0] * (1 - below[1]) + below[1] * (1 - below[0]));
        }
        return sum;
    }

    private double[] perRow(IntToDoubleFunction value) {
        return IntStream.range(0, weights.length).mapToDouble(value).toArray();
    }

    private static double square(double value) {
        return value * value;
    }

    /** The weighted mean over the rows that have a value. */
    private double mean(double[] values) {
        double sum = 0;
        double mass = 0;
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                sum += weights[row] * values[row];
                mass += weights[row];
            }
        }
        return sum / mass;
    }

    /** Turns a mean loss into the metric. */
    static double inUnits(double loss, ErrorMetric metric) {
        return metric == ErrorMetric.RMSE ? Math.sqrt(loss) : loss;
    }

    @Override
    public double estimate() {
        return inUnits(estimate, metric);
    }

    @Override
    public double apparent() {
        return inUnits(apparent, metric);
    }

    @Override
    public double heldOut() {
        return inUnits(heldOut, metric);
    }

    @Override
    public double noInformation() {
        return inUnits(noInformation, metric);
    }

    @Override
    public double standardError() {
        return metric == ErrorMetric.RMSE && estimate > 0 ? lossError / (2 * estimate()) : lossError;
    }

    /** The held-out squared error over the apparent one, on the rows that have both; or the like from the model's own loss. */
    private double optimism(Validation validation) {
        ErrorMetric judged = metric.model().isPresent() ? metric : ErrorMetric.MSE;
        double[] unseen = perRow(row -> validation.byRow().meanLoss(row, judged));
        double own = mean(perRow(row -> Double.isNaN(unseen[row])
                ? Double.NaN
                : grader.loss(judged, row, validation.apparentError(row), validation.apparentPrediction(row))));
        return own > 0 ? Math.pow(mean(unseen) / own, metric == ErrorMetric.QUANTILE_LOSS ? 2 : 1) : 1;
    }

    /** The skewness of the estimate. */
    double lean() {
        return loss.map(LossInterval::lean).orElse(0.0);
    }

    @Override
    public Interval interval(Tails tails, boolean automatic) {
        if (loss.isEmpty()) {
            return Interval.of(LossInterval.PLAIN, Limits.exact(estimate() + lossError, estimate() + lossError));
        }
        return (automatic || !mayBePlain || loss.get().needsCorrection()
                        ? loss.get().corrected(tails)
                        : loss.get().plain(tails))
                .mapped(limits -> Limits.exact(
                        inUnits(limits.lower().value(), metric),
                        inUnits(limits.upper().value(), metric)));
    }
}
