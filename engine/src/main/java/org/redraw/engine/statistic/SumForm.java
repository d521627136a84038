package org.redraw.engine.statistic;

/** How a statistic follows from running sums, which lets the Poisson scheme compute it in one pass. */
public enum SumForm {
    MEAN(1),
    SUM(1),
    GEOMETRIC_MEAN(1),
    RATIO_OF_MEANS(1),
    WEIGHTED_MEAN(2),
    VARIANCE(2),
    POPULATION_VARIANCE(2),
    SD(2),
    COEFFICIENT_OF_VARIATION(2),
    COVARIANCE(2),
    CORRELATION(2),
    SKEWNESS(3),
    KURTOSIS(4);

    private final int degree;

    SumForm(int degree) {
        this.degree = degree;
    }

    /** Of the statistic's influence function in the data. */
    public int degree() {
        return degree;
    }
}
