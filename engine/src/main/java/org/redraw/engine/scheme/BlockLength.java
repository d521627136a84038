package org.redraw.engine.scheme;

import java.util.Arrays;
import org.redraw.engine.replicates.Normal;

/** The block length of Politis and White (2004), as corrected by Patton, Politis and White (2009). */
public final class BlockLength {
    private BlockLength() {}

    /** The length that minimises the error of the variance of this series' mean; not rounded, and at least 1. */
    public static double optimal(double[] series, boolean stationary) {
        int n = series.length;
        int quietRun = Math.max(5, (int) Math.ceil(Math.log10(n)));
        int lags = Math.min(n - 1, (int) Math.ceil(Math.sqrt(n)) + quietRun);
        double[] correlations = autocorrelations(series, lags);
        double critical = Normal.quantile(0.975) * Math.sqrt(Math.log10(n) / n);
        int window = Math.min(lags, 2 * memory(correlations, critical, quietRun));
        double spectrum = 1;
        double slope = 0;
        for (int lag = 1; lag <= window; lag++) {
            double flatTop = Math.min(1, 2 * (1 - (double) lag / window));
            spectrum += 2 * flatTop * correlations[lag];
            slope += 2 * flatTop * lag * correlations[lag];
        }
        double length = Math.cbrt(2.0 * n * slope * slope / ((stationary ? 2 : 4.0 / 3) * spectrum * spectrum));
        return length > 1 ? Math.min(length, Math.ceil(Math.min(3 * Math.sqrt(n), n / 3.0))) : 1;
    }

    /** The lag at which a run of negligible correlations starts, or else the last one that is not negligible. */
    private static int memory(double[] correlations, double critical, int quietRun) {
        int lastLarge = 0;
        for (int lag = 1; lag < correlations.length; lag++) {
            if (Math.abs(correlations[lag]) >= critical) {
                lastLarge = lag;
            } else if (lag - lastLarge == quietRun) {
                return lastLarge + 1;
            }
        }
        return Math.max(1, lastLarge);
    }

    /** From lag 0; NaN for a constant series. */
    public static double[] autocorrelations(double[] series, int lags) {
        double mean = Arrays.stream(series).average().orElse(0);
        double[] sums = new double[lags + 1];
        for (int lag = 0; lag <= lags; lag++) {
            double sum = 0;
            for (int row = lag; row < series.length; row++) {
                sum += (series[row] - mean) * (series[row - lag] - mean);
            }
            sums[lag] = sum;
        }
        return Arrays.stream(sums).map(sum -> sum / sums[0]).toArray();
    }
}
