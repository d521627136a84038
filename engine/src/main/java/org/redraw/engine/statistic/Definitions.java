package org.redraw.engine.statistic;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.StatisticOptions;

/** Defines each statistic. */
final class Definitions {
    private static final String TWO_ROWS = "two rows, and values whose squares do not overflow";
    private static final String VARIATION = "values that differ";
    private static final Map<Statistic, Definition> ALL =
            Arrays.stream(Statistic.values()).collect(Collectors.toUnmodifiableMap(each -> each, Definitions::define));

    private Definitions() {}

    static Definition of(Statistic statistic) {
        return Objects.requireNonNull(ALL.get(statistic));
    }

    private static Definition define(Statistic statistic) {
        return switch (statistic) {
            case MEAN -> mean();
            case PROPORTION -> mean().range(0, 1);
            case SUM ->
                plain(RatioOfSums::total)
                        .on(IntervalScale.LINEAR)
                        .summed(SumForm.SUM)
                        .permuted(PermutationForm.SUM);
            case GEOMETRIC_MEAN ->
                plain(GeometricMean::new)
                        .on(IntervalScale.LOGARITHM)
                        .atLeast(0)
                        .firstColumn(value -> value > 0, "The geometric mean needs values above 0.")
                        .summed(SumForm.GEOMETRIC_MEAN);
            case MEDIAN -> plain(data -> new Quantile(data, 0.5)).quantileAt(none -> 0.5);
            case QUANTILE ->
                new Definition(Quantile::new)
                        .parameter(StatisticOptions.QUANTILE)
                        .quantileAt(share -> share);
            case MIN -> plain(data -> new Quantile(data, 0)).rows(1, 0);
            case MAX -> plain(data -> new Quantile(data, 1)).rows(1, 0);
            case TRIMMED_MEAN ->
                new Definition(TrimmedMean::new).on(IntervalScale.LINEAR).parameter(StatisticOptions.TRIM);
            case MAD -> plain(MedianAbsoluteDeviation::new).atLeast(0).rows(2, 20);
            case IQR -> plain(InterquartileRange::new).atLeast(0).rows(2, 20);
            case GINI -> gini();
            case VARIANCE ->
                variance(MomentStatistic.Kind.VARIANCE, SumForm.VARIANCE).needs(TWO_ROWS);
            case POPULATION_VARIANCE -> variance(MomentStatistic.Kind.POPULATION_VARIANCE, SumForm.POPULATION_VARIANCE);
            case SD ->
                moment(MomentStatistic.Kind.SD, SumForm.SD)
                        .on(IntervalScale.SPREAD)
                        .atLeast(0)
                        .needs(TWO_ROWS);
            case COEFFICIENT_OF_VARIATION ->
                moment(MomentStatistic.Kind.COEFFICIENT_OF_VARIATION, SumForm.COEFFICIENT_OF_VARIATION)
                        .on(IntervalScale.SPREAD)
                        .overAMean(Statistic.SD)
                        .needs("two rows and a mean other than 0");
            case SKEWNESS ->
                moment(MomentStatistic.Kind.SKEWNESS, SumForm.SKEWNESS)
                        .on(IntervalScale.LINEAR)
                        .needs(VARIATION)
                        .rows(3, 100);
            case KURTOSIS ->
                moment(MomentStatistic.Kind.KURTOSIS, SumForm.KURTOSIS)
                        .atLeast(-2)
                        .needs(VARIATION)
                        .rows(4, 500);
            case PEARSON ->
                correlation(data -> new CrossMoment(data, CrossMoment.Kind.CORRELATION))
                        .summed(SumForm.CORRELATION)
                        .permuted(PermutationForm.CORRELATION);
            case SPEARMAN -> correlation(Spearman::new).permuted(PermutationForm.RANK_CORRELATION);
            case KENDALL -> correlation(Concordance::kendall);
            case CRAMERS_V -> crossTable(CrossTable.Kind.CRAMERS_V).range(0, 1);
            case CHI_SQUARE -> crossTable(CrossTable.Kind.CHI_SQUARE).atLeast(0).permuted(PermutationForm.CHI_SQUARE);
            case COVARIANCE -> covariance();
            case RATIO_OF_MEANS ->
                plain(data -> new RatioOfSums(data, 1))
                        .on(IntervalScale.LOGARITHM)
                        .overAMean(Statistic.MEAN)
                        .needs("a second column whose mean is not 0")
                        .joinedBy(" / ", " over ")
                        .summed(SumForm.RATIO_OF_MEANS);
            case WEIGHTED_MEAN -> weightedMean();
            // Each formula has a definition of its own; this is that of mean(x).
            case EXPRESSION -> plain(Mean::new);
            case T -> test(PermutationForm.WELCH_T);
            case POOLED_T -> test(PermutationForm.POOLED_T);
            case F -> test(PermutationForm.F);
            case RANK_SUM -> plain(Mean::new).permuted(PermutationForm.RANK_SUM);
            case SIGN -> plain(data -> new Quantile(data, 0.5)).permuted(PermutationForm.SIGN);
        };
    }

    private static Definition plain(Function<Slice, Estimator> estimator) {
        return new Definition((data, none) -> estimator.apply(data));
    }

    private static Definition mean() {
        return plain(Mean::new).on(IntervalScale.LINEAR).summed(SumForm.MEAN).permuted(PermutationForm.MEAN);
    }

    private static Definition moment(MomentStatistic.Kind kind, SumForm form) {
        return plain(data -> new MomentStatistic(data, kind))
                .rows(2, 50)
                .power(form.degree())
                .summed(form);
    }

    private static Definition variance(MomentStatistic.Kind kind, SumForm form) {
        return moment(kind, form).on(IntervalScale.SQUARED_SPREAD).atLeast(0);
    }

    private static Definition weightedMean() {
        return plain(WeightedMean::new)
                .on(IntervalScale.LINEAR)
                .needs("a weight above 0")
                .joinedBy(" weighted by ", " weighted by ")
                .secondColumn(weight -> weight >= 0, "Weights cannot be negative.")
                .summed(SumForm.WEIGHTED_MEAN);
    }

    private static Definition gini() {
        return plain(Gaps::gini)
                .on(IntervalScale.SPREAD)
                .range(0, 1)
                .needs("a value above 0")
                .rows(2, 50)
                .firstColumn(value -> value >= 0, "The Gini coefficient needs values that are not negative.");
    }

    private static Definition covariance() {
        return plain(data -> new CrossMoment(data, CrossMoment.Kind.COVARIANCE))
                .on(IntervalScale.LINEAR)
                .needs(TWO_ROWS)
                .rows(2, 50)
                .power(2)
                .summed(SumForm.COVARIANCE)
                .permuted(PermutationForm.COVARIANCE);
    }

    private static Definition correlation(Function<Slice, Estimator> estimator) {
        return plain(estimator)
                .range(-1, 1)
                .on(IntervalScale.CORRELATION)
                .needs(VARIATION + " in both columns")
                .rows(3, 20)
                .power(2);
    }

    private static Definition crossTable(CrossTable.Kind kind) {
        return plain(data -> new CrossTable(data, kind))
                .ofSamples(values -> CrossTable.ofSamples(values, kind))
                .needs("two labels or more in both columns")
                .joinedBy(" by ", " by ")
                .rows(2, 20);
    }

    /** What a test statistic estimates is the mean. */
    private static Definition test(PermutationForm form) {
        return plain(Mean::new).needs(VARIATION).rows(2, 20).permuted(form);
    }
}
