package org.redraw.engine.permutation;

import java.util.function.IntToDoubleFunction;
import org.redraw.engine.statistic.Values;

/**
 * One sample's quantile, with an error from the order statistics around it.
 *
 * @param rising the sample's value at each rank, counted from 0
 */
record SampleQuantile(IntToDoubleFunction rising, int size, double share) {
    /** The slope at a quantile is taken over this many standard errors to each side. */
    private static final double REACH = 1.5;

    double value() {
        return at(share);
    }

    double variance() {
        double shareError = Math.sqrt(share * (1 - share) / size);
        double low = Math.max(0, share - REACH * shareError);
        double high = Math.min(1, share + REACH * shareError);
        double error = shareError * (at(high) - at(low)) / (high - low);
        return error * error;
    }

    private double at(double probability) {
        double place = (size - 1) * probability;
        double below = rising.applyAsDouble((int) place);
        return below
                + (place - Math.floor(place)) * (rising.applyAsDouble(Math.min(size - 1, (int) place + 1)) - below);
    }

    /**
     * A quantile's error rests on the few gaps around it, so that two of them make a heavy-tailed ratio, the more so if one
     * sample decides it. Wallace's approximation takes it to the normal scale, on Satterthwaite's degrees of freedom.
     */
    static double normalScore(double t, double[] variances, Values layout, double share) {
        double total = variances[0] + variances[1];
        if (total == 0) {
            return t;
        }
        double inverse = 0;
        for (int sample = 0; sample < 2; sample++) {
            double own = REACH * Math.sqrt(layout.sampleSize(sample) * share * (1 - share));
            inverse += Math.pow(variances[sample] / total, 2) / own;
        }
        double degrees = 1 / inverse;
        return Math.copySign(Math.sqrt(degrees * Math.log1p(t * t / degrees)), t)
                * (8 * degrees + 1)
                / (8 * degrees + 3);
    }
}
