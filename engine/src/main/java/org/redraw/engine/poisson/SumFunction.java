package org.redraw.engine.poisson;

import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.poisson.InfluenceMoments.Monomial;
import org.redraw.engine.statistic.SumForm;

/**
 * A statistic as a function of sums. The columns were multiplied by their units, which are powers of two.
 *
 * @param base for the geometric mean, the value that the logarithms are relative to
 */
record SumFunction(SumForm form, PowerSums data, double unitX, double unitY, double base) {

    static Moments.Kind kind(SumForm form) {
        return switch (form) {
            case MEAN, SUM, GEOMETRIC_MEAN, WEIGHTED_MEAN -> Moments.Kind.MEAN;
            case RATIO_OF_MEANS, COVARIANCE, CORRELATION -> Moments.Kind.PRODUCTS;
            case VARIANCE, POPULATION_VARIANCE, SD, COEFFICIENT_OF_VARIATION, SKEWNESS, KURTOSIS -> Moments.Kind.POWERS;
        };
    }

    /** Not finite where the statistic is undefined. */
    double value(Moments sums, int slot) {
        if (sums.count(slot) == 0) {
            return Double.NaN;
        }
        double n = sums.count(slot);
        double mean = sums.meanX(slot);
        double squares = kind(form) == Moments.Kind.MEAN ? 0 : sums.powers(slot, 2);
        double sd = Math.sqrt(squares / (n - 1));
        return switch (form) {
            case MEAN, WEIGHTED_MEAN -> mean / unitX;
            // A resample's own total would also vary with its size, which the design has fixed.
            case SUM -> sums.sumX(slot) / (sums.count(slot) / data.count()) / unitX;
            case GEOMETRIC_MEAN -> base * StrictMath.exp(mean / unitX);
            case VARIANCE -> squares / (n - 1) / unitX / unitX;
            case POPULATION_VARIANCE -> squares / n / unitX / unitX;
            case SD -> sd / unitX;
            case COEFFICIENT_OF_VARIATION -> sd / nonZero(mean, sd);
            case SKEWNESS -> sums.powers(slot, 3) / squares / Math.sqrt(squares / n);
            case KURTOSIS -> sums.powers(slot, 4) / squares / (squares / n) - 3;
            case COVARIANCE -> sums.products(slot) / (n - 1) / unitX / unitY;
            case CORRELATION ->
                Math.max(-1, Math.min(1, sums.products(slot) / Math.sqrt(sums.squaresY(slot)) / Math.sqrt(squares)));
            case RATIO_OF_MEANS ->
                mean
                        / FloatingPoint.snap(
                                sums.meanY(slot),
                                0 * data.meanY(),
                                meanError(0, Math.sqrt(sums.squaresY(slot)) / Math.sqrt(n)))
                        * (unitY / unitX);
        };
    }

    private double nonZero(double mean, double sd) {
        return Math.abs(mean) > meanError(0, sd) ? mean : Double.NaN;
    }

    /** FloatingPoint adds up within a block, and over the blocks. */
    private double meanError(double mean, double sd) {
        return FloatingPoint.error(
                Math.abs(mean) + sd, sd, Math.min(data.count(), Cell.BLOCK + data.count() / Cell.BLOCK));
    }

    /** How far rounding can move the estimate. */
    double tolerance(double estimate) {
        double size = Math.abs(estimate);
        double errorX = meanError(data.meanX(), data.sdX());
        double errorY = meanError(data.meanY(), data.sdY());
        return switch (form) {
            case MEAN, WEIGHTED_MEAN, SD -> 2 * errorX / unitX;
            case SUM -> 2 * data.count() * errorX / unitX;
            case GEOMETRIC_MEAN -> size * (4 * FloatingPoint.EPSILON + errorX / unitX);
            case VARIANCE, POPULATION_VARIANCE -> 4 * data.sdX() * errorX / unitX / unitX;
            case COEFFICIENT_OF_VARIATION -> 2 * errorX * (1 + size) / Math.abs(data.meanX());
            case COVARIANCE -> 2 * (errorX * data.sdY() + errorY * data.sdX()) / unitX / unitY;
            case CORRELATION -> 2 * (errorX / data.sdX() + errorY / data.sdY());
            case RATIO_OF_MEANS -> (errorX * (unitY / unitX) + size * errorY) / Math.abs(data.meanY());
            case SKEWNESS, KURTOSIS -> 8 * (3 + size) * errorX / data.sdX();
        };
    }

    InfluenceMoments influence(double estimate) {
        double sd = data.sdX() / unitX;
        Monomial product = new Monomial(1, 1, 1);
        double variationY = data.sdY() / data.meanY();
        return switch (form) {
            case MEAN -> InfluenceMoments.of(data, sd, z(1, 1));
            case SUM -> InfluenceMoments.of(data, data.count() * sd, z(1, 1));
            case GEOMETRIC_MEAN -> InfluenceMoments.of(data, estimate * sd, z(1, 1));
            case VARIANCE, POPULATION_VARIANCE -> InfluenceMoments.of(data, estimate, z(1, 2));
            case SD -> InfluenceMoments.of(data, estimate, z(0.5, 2));
            case COEFFICIENT_OF_VARIATION ->
                InfluenceMoments.of(data, estimate, z(0.5, 2), z(-data.sdX() / data.meanX(), 1));
            case SKEWNESS -> InfluenceMoments.of(data, 1, z(1, 3), z(-1.5 * estimate, 2), z(-3, 1));
            case KURTOSIS ->
                InfluenceMoments.of(data, 1, z(1, 4), z(-2 * (estimate + 3), 2), z(-4 * data.standardized(3, 0), 1));
            case COVARIANCE -> InfluenceMoments.of(data, sd * data.sdY() / unitY, product);
            case CORRELATION -> InfluenceMoments.of(data, 1, product, z(-estimate / 2, 2), u(-estimate / 2, 2));
            case RATIO_OF_MEANS ->
                InfluenceMoments.of(
                        data, unitY / unitX / data.meanY(), z(data.sdX(), 1), u(-data.meanX() * variationY, 1));
            // Each row's weight over the mean weight, times its distance from the weighted mean.
            case WEIGHTED_MEAN ->
                InfluenceMoments.of(
                        data,
                        sd,
                        z(1, 1),
                        new Monomial(variationY, 1, 1),
                        u(-data.standardized(1, 1) * variationY * variationY, 1));
        };
    }

    private static Monomial z(double factor, int power) {
        return new Monomial(factor, power, 0);
    }

    private static Monomial u(double factor, int power) {
        return new Monomial(factor, 0, power);
    }
}
