package org.redraw.engine.scheme;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.redraw.engine.math.Normal;

/** The block length of Politis and White (2004), as corrected by Patton, Politis and White (2009). */
public final class BlockLength {
    private BlockLength() {}

    /** The length that minimises the error of the variance of this series' mean; not rounded, and at least 1. */
    public static double optimal(double[] series, boolean stationary) {
        int n = series.length;
        int quietRun = Math.max(5, (int) Math.ceil(Math.log10(n)));
        int lags = Math.min(n - 1, (int) Math.ceil(Math.sqrt(n)) + quietRun);
        IntToDoubleFunction correlations = autocorrelations(series);
        double critical = Normal.quantile(0.975) * Math.sqrt(Math.log10(n) / n);
        int window = Math.min(lags, 2 * memory(correlations, lags, critical, quietRun));
        double spectrum = 1;
        double slope = 0;
        for (int lag = 1; lag <= window; lag++) {
            double flatTop = Math.min(1, 2 * (1 - (double) lag / window));
            double correlation = correlations.applyAsDouble(lag);
            spectrum += 2 * flatTop * correlation;
            slope += 2 * flatTop * lag * correlation;
        }
        double length = Math.cbrt(2.0 * n * slope * slope / ((stationary ? 2 : 4.0 / 3) * spectrum * spectrum));
        return length > 1 ? Math.min(length, Math.ceil(Math.min(3 * Math.sqrt(n), n / 3.0))) : 1;
    }

    /** The lag at which a run of negligible correlations starts, or else the last one that is not negligible. */
    private static int memory(IntToDoubleFunction correlations, int lags, double critical, int quietRun) {
        int lastLarge = 0;
        for (int lag = 1; lag <= lags; lag++) {
            if (Math.abs(correlations.applyAsDouble(lag)) >= critical) {
                lastLarge = lag;
            } else if (lag - lastLarge == quietRun) {
                return lastLarge + 1;
            }
        }
        return Math.max(1, lastLarge);
    }

    /** By lag, each computed when it is asked for, since few series need many; NaN for a constant series. */
    public static IntToDoubleFunction autocorrelations(double[] series) {
        double mean = Arrays.stream(series).average().orElse(0);
        double squares = products(series, mean, 0);
        return lag -> products(series, mean, lag) / squares;
    }

    private static double products(double[] series, double mean, int lag) {
        double sum = 0;
        for (int row = lag; row < series.length; row++) {
            sum += (series[row] - mean) * (series[row - lag] - mean);
        }
        return sum;
    }
}
