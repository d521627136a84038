package org.redraw.engine.crossvalidation;

import java.util.stream.IntStream;
import org.redraw.engine.choice.ErrorMetric;

/** Running sums of prediction errors, for each of several rows or folds. */
final class Errors {
    private final double[] weight;
    private final double[] signed;
    private final double[] absolute;
    private final double[] squared;
    private final double[] own;
    private final double[] predicted;
    private final double[] positive;
    private final double threshold;
    private final int[] heldOut;
    private final int[] failed;

    /** A prediction counts as positive from the threshold on. */
    Errors(int size, double threshold) {
        this.threshold = threshold;
        this.positive = new double[size];
        this.weight = new double[size];
        this.signed = new double[size];
        this.absolute = new double[size];
        this.squared = new double[size];
        this.own = new double[size];
        this.predicted = new double[size];
        this.heldOut = new int[size];
        this.failed = new int[size];
    }

    /** Adds an observed minus a predicted value, which is NaN if there is no prediction, and the model's own loss. */
    void add(int index, double error, double prediction, double ownLoss, double rowWeight) {
        heldOut[index]++;
        if (Double.isNaN(error)) {
            failed[index]++;
            return;
        }
        weight[index] += rowWeight;
        own[index] += rowWeight * ownLoss;
        predicted[index] += rowWeight * prediction;
        positive[index] += prediction >= threshold ? rowWeight : 0;
        signed[index] += rowWeight * error;
        absolute[index] += rowWeight * Math.abs(error);
        squared[index] += rowWeight * error * error;
    }

    int size() {
        return weight.length;
    }

    int heldOut(int index) {
        return heldOut[index];
    }

    int failed(int index) {
        return failed[index];
    }

    double meanError(int index) {
        return signed[index] / weight[index];
    }

    double meanPrediction(int index) {
        return predicted[index] / weight[index];
    }

    double positiveShare(int index) {
        return positive[index] / weight[index];
    }

    /** Those that have a prediction. */
    int[] predicted() {
        return IntStream.range(0, size())
                .filter(index -> !Double.isNaN(meanPrediction(index)))
                .toArray();
    }

    /** NaN without a prediction. */
    double meanLoss(int index, ErrorMetric metric) {
        double[] sums =
                switch (metric) {
                    case MAE -> absolute;
                    case DEVIANCE, QUANTILE_LOSS -> own;
                    default -> squared;
                };
        return sums[index] / weight[index];
    }
}
