package org.redraw.engine.permutation;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.redraw.engine.math.Quantiles;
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
        return variance(this::at, share, Math.sqrt(share * (1 - share) / size));
    }

    /** Carries the error of the share below a quantile over to the quantile, by the slope of the quantile function. */
    static double variance(DoubleUnaryOperator quantile, double share, double shareError) {
        double low = Math.max(0, share - REACH * shareError);
        double high = Math.min(1, share + REACH * shareError);
        double error = shareError * (quantile.applyAsDouble(high) - quantile.applyAsDouble(low)) / (high - low);
        return error * error;
    }

    private double at(double probability) {
        return Quantiles.linear(size, probability, rank -> rising.applyAsDouble((int) rank));
    }

    /** A quantile's error rests on the few gaps around it, so that two of them make a heavy-tailed ratio. */
    static double normalScore(double t, double[] variances, Values layout, double share) {
        return Locations.normalScore(
                t, variances, sample -> REACH * Math.sqrt(layout.sampleSize(sample) * share * (1 - share)));
    }
}
