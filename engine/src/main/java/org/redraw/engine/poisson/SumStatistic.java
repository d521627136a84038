package org.redraw.engine.poisson;

import org.redraw.engine.choice.Statistic;
import org.redraw.engine.poisson.Influence.Monomial;
import org.redraw.engine.statistic.Rounding;

/**
 * A statistic as a function of sums. The columns were multiplied by their units, which are powers of two.
 *
 * @param base for the geometric mean, the value that the logarithms are relative to
 */
record SumStatistic(Statistic statistic, PowerSums data, double unitX, double unitY, double base) {
    /** The degree of the statistic's influence function in the data; 0 if the statistic is not built from sums. */
    static int degree(Statistic statistic) {
        return switch (statistic) {
            case MEAN, SUM, PROPORTION, GEOMETRIC_MEAN, RATIO_OF_MEANS -> 1;
            case VARIANCE, POPULATION_VARIANCE, SD, COEFFICIENT_OF_VARIATION, COVARIANCE, PEARSON, WEIGHTED_MEAN -> 2;
            case SKEWNESS -> 3;
            case KURTOSIS -> 4;
            default -> 0;
        };
    }

    static Moments.Kind kind(Statistic statistic) {
        if (statistic.is(Statistic.Trait.TWO_COLUMNS)) {
            return statistic == Statistic.WEIGHTED_MEAN ? Moments.Kind.MEAN : Moments.Kind.PRODUCTS;
        }
        return degree(statistic) == 1 ? Moments.Kind.MEAN : Moments.Kind.POWERS;
    }

    /** Not finite where the statistic is undefined. */
    double value(Moments sums, int slot) {
        if (sums.count(slot) == 0) {
            return Double.NaN;
        }
        double mean = sums.meanX(slot);
        return switch (statistic) {
            case MEAN, PROPORTION, WEIGHTED_MEAN -> mean / unitX;
            // A resample's own total would also vary with its size, which the design has fixed.
            case SUM -> sums.sumX(slot) / (sums.count(slot) / data.count()) / unitX;
            case GEOMETRIC_MEAN -> base * StrictMath.exp(mean / unitX);
            case COVARIANCE, PEARSON, RATIO_OF_MEANS -> ofProducts(sums, slot);
            default -> ofPowers(sums, slot);
        };
    }

    private double ofPowers(Moments sums, int slot) {
        double n = sums.count(slot);
        double squares = sums.powers(slot, 2);
        double sd = Math.sqrt(squares / (n - 1));
        return switch (statistic) {
            case VARIANCE -> squares / (n - 1) / unitX / unitX;
            case POPULATION_VARIANCE -> squares / n / unitX / unitX;
            case SD -> sd / unitX;
            case COEFFICIENT_OF_VARIATION -> sd / nonZero(sums.meanX(slot), sd);
            case SKEWNESS -> sums.powers(slot, 3) / squares / Math.sqrt(squares / n);
            default -> sums.powers(slot, 4) / squares / (squares / n) - 3;
        };
    }

    private double ofProducts(Moments sums, int slot) {
        double n = sums.count(slot);
        double rootY = Math.sqrt(sums.squaresY(slot));
        return switch (statistic) {
            case COVARIANCE -> sums.products(slot) / (n - 1) / unitX / unitY;
            case PEARSON -> Math.max(-1, Math.min(1, sums.products(slot) / rootY / Math.sqrt(sums.powers(slot, 2))));
            default -> sums.meanX(slot) / nonZero(sums.meanY(slot), rootY / Math.sqrt(n)) * (unitY / unitX);
        };
    }

    private double nonZero(double mean, double sd) {
        return Math.abs(mean) > meanError(0, sd) ? mean : Double.NaN;
    }

    /** Rounding adds up within a block, and over the blocks. */
    private double meanError(double mean, double sd) {
        return Rounding.error(Math.abs(mean) + sd, sd, Math.min(data.count(), Cell.BLOCK + data.count() / Cell.BLOCK));
    }

    /** How far rounding can move the estimate. */
    double tolerance(double estimate) {
        double size = Math.abs(estimate);
        double errorX = meanError(data.meanX(), data.sdX());
        double errorY = meanError(data.meanY(), data.sdY());
        return switch (statistic) {
            case MEAN, PROPORTION, WEIGHTED_MEAN, SD -> 2 * errorX / unitX;
            case SUM -> 2 * data.count() * errorX / unitX;
            case GEOMETRIC_MEAN -> size * (4 * Rounding.EPSILON + errorX / unitX);
            case VARIANCE, POPULATION_VARIANCE -> 4 * data.sdX() * errorX / unitX / unitX;
            case COEFFICIENT_OF_VARIATION -> 2 * errorX * (1 + size) / Math.abs(data.meanX());
            case COVARIANCE -> 2 * (errorX * data.sdY() + errorY * data.sdX()) / unitX / unitY;
            case PEARSON -> 2 * (errorX / data.sdX() + errorY / data.sdY());
            case RATIO_OF_MEANS -> (errorX * (unitY / unitX) + size * errorY) / Math.abs(data.meanY());
            default -> 8 * (3 + size) * errorX / data.sdX();
        };
    }

    Influence influence(double estimate) {
        double sd = data.sdX() / unitX;
        return switch (statistic) {
            case MEAN, PROPORTION -> Influence.of(data, sd, z(1, 1));
            case SUM -> Influence.of(data, data.count() * sd, z(1, 1));
            case GEOMETRIC_MEAN -> Influence.of(data, estimate * sd, z(1, 1));
            case VARIANCE, POPULATION_VARIANCE -> Influence.of(data, estimate, z(1, 2));
            case SD -> Influence.of(data, estimate, z(0.5, 2));
            case COEFFICIENT_OF_VARIATION -> Influence.of(data, estimate, z(0.5, 2), z(-data.sdX() / data.meanX(), 1));
            case SKEWNESS -> Influence.of(data, 1, z(1, 3), z(-1.5 * estimate, 2), z(-3, 1));
            case KURTOSIS ->
                Influence.of(data, 1, z(1, 4), z(-2 * (estimate + 3), 2), z(-4 * data.standardized(3, 0), 1));
            default -> influenceOfTwoColumns(estimate, sd);
        };
    }

    private Influence influenceOfTwoColumns(double estimate, double sd) {
        Monomial product = new Monomial(1, 1, 1);
        double variationY = data.sdY() / data.meanY();
        return switch (statistic) {
            case COVARIANCE -> Influence.of(data, sd * data.sdY() / unitY, product);
            case PEARSON -> Influence.of(data, 1, product, z(-estimate / 2, 2), u(-estimate / 2, 2));
            case RATIO_OF_MEANS ->
                Influence.of(data, unitY / unitX / data.meanY(), z(data.sdX(), 1), u(-data.meanX() * variationY, 1));
            // Each row's weight over the mean weight, times its distance from the weighted mean.
            default ->
                Influence.of(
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
