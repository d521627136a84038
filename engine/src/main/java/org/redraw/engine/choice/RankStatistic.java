package org.redraw.engine.choice;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What items are ranked by: a statistic of one column, or one that sets a column against a response. */
public enum RankStatistic implements Choice {
    MEAN(Statistic.MEAN),
    MEDIAN(Statistic.MEDIAN),
    QUANTILE(Statistic.QUANTILE),
    TRIMMED_MEAN(Statistic.TRIMMED_MEAN),
    VARIANCE(Statistic.VARIANCE),
    POPULATION_VARIANCE(Statistic.POPULATION_VARIANCE),
    SD(Statistic.SD),
    COEFFICIENT_OF_VARIATION(Statistic.COEFFICIENT_OF_VARIATION),
    SKEWNESS(Statistic.SKEWNESS),
    KURTOSIS(Statistic.KURTOSIS),
    MAD(Statistic.MAD),
    IQR(Statistic.IQR),
    GINI(Statistic.GINI),
    GEOMETRIC_MEAN(Statistic.GEOMETRIC_MEAN),
    SUM(Statistic.SUM),
    MIN(Statistic.MIN),
    MAX(Statistic.MAX),
    PROPORTION(Statistic.PROPORTION),
    EXPRESSION(Statistic.EXPRESSION),
    PEARSON(Statistic.PEARSON),
    SPEARMAN(Statistic.SPEARMAN),
    KENDALL(Statistic.KENDALL),
    RATIO_OF_MEANS(Statistic.RATIO_OF_MEANS),
    /** The correlation between the response and its fit on a cubic spline of the column. */
    GENERALIZED_CORRELATION(null),
    /** Welch's t between the two classes of the response. */
    T(Statistic.T);

    private final @Nullable Statistic general;

    RankStatistic(@Nullable Statistic general) {
        this.general = general;
    }

    /** The same statistic as the other analyses name it, if they have it. */
    public Optional<Statistic> general() {
        return Optional.ofNullable(general);
    }

    public boolean needsResponse() {
        return general == null || this == T || general.is(Statistic.Trait.TWO_COLUMNS);
    }

    @Override
    public String label() {
        return general == null ? "generalized correlation" : general.label();
    }

    @Override
    public String title() {
        return this == T ? "Welch's t" : general().map(Statistic::title).orElseGet(Choice.super::title);
    }

    @Override
    public String explanation() {
        return switch (this) {
            case EXPRESSION -> "A formula of your own over these statistics, such as mean(x)/sd(x).";
            case PEARSON -> "How closely the item follows a straight line in the response.";
            case SPEARMAN -> "How steadily the item rises or falls with the response.";
            case KENDALL ->
                "How much more often the item and the response put two rows in one order than in opposite orders.";
            case RATIO_OF_MEANS -> "The item's total over that of the response, such as revenue per session.";
            case GENERALIZED_CORRELATION ->
                "How well a smooth curve of the item fits the response, so it also finds bends.";
            case T -> "The difference between the means of the response's two classes, in standard errors.";
            default -> general().orElseThrow().explanation();
        };
    }
}
