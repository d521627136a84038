package org.redraw.engine.crossvalidation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redraw.engine.choice.ErrorMetric;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.LossInterval;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Splits;

/** One metric's estimate from each row's mean loss. For RMSE it works with squared errors and takes roots at the end. */
final class ErrorEstimate {
    /** Efron's weight of the out-of-bag error: the share of the rows that a large resample holds. */
    static final double IN_BAG = 0.632;

    private final ErrorMetric metric;
    private final double[] weights;
    private final double apparent;
    private final double heldOut;
    private final double noInformation;
    private final double estimate;
    private final double lossError;
    private final int units;
    private final LossInterval loss;

    ErrorEstimate(Validation validation, ErrorMetric metric, ValidationScheme scheme) {
        LinearModel model = validation.model();
        this.metric = metric;
        this.weights = model.design().weights();
        double[] own = perRow(row -> loss(model.residuals()[row] / model.root(row)));
        double[] unseen = perRow(row -> validation.byRow().meanLoss(row, metric));
        this.apparent = mean(own);
        this.heldOut = mean(unseen);
        this.noInformation = scheme == ValidationScheme.BOOTSTRAP_632_PLUS ? noInformation(model) : Double.NaN;
        double share = validation.splits().use() instanceof Splits.Redrawn ? IN_BAG : 1;
        double extra = scheme == ValidationScheme.BOOTSTRAP_632_PLUS ? overfittingWeight() : 0;
        this.estimate = (1 - share) * apparent
                + share * heldOut
                + (extra > 0 ? extra * (Math.min(heldOut, noInformation) - apparent) : 0);

        double[] blend = perRow(row -> (1 - share - extra) * own[row] + (share + extra) * unseen[row]);
        double centre = mean(blend);
        Units clusters = validation.units();
        double[] mass = clusters.sums(row -> Double.isNaN(blend[row]) ? 0 : weights[row]);
        double[] pull = clusters.sums(row -> Double.isNaN(blend[row]) ? 0 : weights[row] * (blend[row] - centre));
        this.units = (int) Arrays.stream(mass).filter(each -> each > 0).count();
        double spread = Vectors.length(pull) / Arrays.stream(mass).sum();
        this.lossError = units < 2 ? Double.NaN : spread * Math.sqrt(units / (units - 1.0));
        double[] parts = IntStream.range(0, mass.length)
                .filter(unit -> mass[unit] > 0)
                .mapToDouble(unit -> pull[unit])
                .toArray();
        this.loss = LossInterval.of(estimate, lossError, parts, optimism(validation));
    }

    /** What .632+ adds to the out-of-bag error's weight (Efron and Tibshirani 1997, equations 31 and 32). */
    private double overfittingWeight() {
        if (heldOut <= apparent || noInformation <= apparent) {
            return 0;
        }
        double rate = (Math.min(heldOut, noInformation) - apparent) / (noInformation - apparent);
        return (1 - IN_BAG) * IN_BAG * rate / (1 - (1 - IN_BAG) * rate);
    }

    /** The mean loss over all pairs of a response and a fitted value, without visiting the pairs. */
    private double noInformation(LinearModel model) {
        double[] observed = model.design().response();
        double[] fitted = perRow(row -> observed[row] - model.residuals()[row] / model.root(row));
        if (metric != ErrorMetric.MAE) {
            double centre = mean(fitted);
            return mean(perRow(row -> loss(observed[row] - centre) + loss(fitted[row] - centre)));
        }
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

    private double loss(double error) {
        return metric == ErrorMetric.MAE ? Math.abs(error) : error * error;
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

    double estimate() {
        return inUnits(estimate, metric);
    }

    double apparent() {
        return inUnits(apparent, metric);
    }

    double heldOut() {
        return inUnits(heldOut, metric);
    }

    double noInformation() {
        return inUnits(noInformation, metric);
    }

    double standardError() {
        return metric == ErrorMetric.RMSE && estimate > 0 ? lossError / (2 * estimate()) : lossError;
    }

    /** The held-out squared error over the apparent one, on the rows that have both. */
    private double optimism(Validation validation) {
        LinearModel model = validation.model();
        double[] unseen = perRow(row -> validation.byRow().meanLoss(row, ErrorMetric.MSE));
        double own = mean(perRow(
                row -> Double.isNaN(unseen[row]) ? Double.NaN : Math.pow(model.residuals()[row] / model.root(row), 2)));
        return own > 0 ? mean(unseen) / own : 1;
    }

    /** The skewness of the estimate. */
    double lean() {
        return loss.lean();
    }

    Interval interval(Tails tails, boolean automatic) {
        if (!(lossError > 0)) {
            return Interval.of(LossInterval.PLAIN, Limits.exact(estimate() + lossError, estimate() + lossError));
        }
        return (automatic || loss.needsCorrection() ? loss.corrected(tails) : loss.plain(tails))
                .mapped(limits -> Limits.exact(
                        inUnits(limits.lower().value(), metric),
                        inUnits(limits.upper().value(), metric)));
    }
}
