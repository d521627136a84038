package org.redraw.engine.scheme;

/**
 * Turns errors of resamples into errors of the estimate. They differ where resamples are smaller than the data.
 *
 * @param error the factor for a replicate's error
 * @param bias the factor for the mean of the errors; NaN if that mean says nothing of a bias
 */
public record Scaling(double error, double bias) {
    public static final Scaling NONE = new Scaling(1, 1);
    public static final Scaling WITHOUT_BIAS = new Scaling(1, Double.NaN);
}
