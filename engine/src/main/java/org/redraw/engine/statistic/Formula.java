package org.redraw.engine.statistic;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.table.NumberColumn;

/** A statistic with its parameters, ready to be bound to data. */
public record Formula(Statistic statistic, double quantile, double trim, Optional<String> value, Contrast contrast) {
    /** The formulas for some statistics, after refusing parameters that none of them has. */
    public static List<Formula> of(List<Statistic> statistics, Settings settings) {

        boolean proportion = statistics.contains(Statistic.PROPORTION);

        if (proportion && settings.get(StatisticOptions.VALUE).isEmpty()) {
            throw new InputException(
                    "The statistic 'proportion' needs the value to count. Set option " + StatisticOptions.VALUE + ".");
        }
        return statistics.stream()
                .map(statistic -> new Formula(
                        statistic,
                        settings.get(StatisticOptions.QUANTILE),
                        settings.get(StatisticOptions.TRIM),
                        settings.get(StatisticOptions.VALUE).filter(value -> statistic == Statistic.PROPORTION),
                        settings.get(StatisticOptions.CONTRAST)))
                .toList();
    }

    /** Another statistic with the same parameters. */
    public Formula of(Statistic other) {
        return new Formula(other, quantile, trim, value, contrast);
    }

    public boolean is(Statistic.Trait trait) {
        return statistic.is(trait);
    }

    /** False for statistics that jump as rows are deleted; the delete-1 jackknife is inconsistent for those. */
    public boolean isSmooth() {
        return !is(Statistic.Trait.QUANTILE) && !is(Statistic.Trait.EXTREME);
    }

    /** The name in the Statistic column. */
    public String label() {
        return statistic.label()
                + switch (statistic) {
                    case QUANTILE -> " " + NumberColumn.format(quantile);
                    case TRIMMED_MEAN -> " " + NumberColumn.format(trim);
                    case PROPORTION -> " of " + value.orElse("");
                    default -> "";
                };
    }

    /** Binds to one sample, or to two as their contrast. */
    public Estimator bind(Values values) {
        Estimator first = bind(values.slice(0));
        return values.samples() == 1 ? first : new TwoSamples(values, first, bind(values.slice(1)), contrast);
    }

    private Estimator bind(Slice data) {
        return switch (statistic) {
            case MEAN, PROPORTION, T, POOLED_T, F, RANK_SUM -> new Mean(data);
            case MEDIAN -> new Quantile(data, 0.5);
            case QUANTILE -> new Quantile(data, quantile);
            case MIN -> new Quantile(data, 0);
            case MAX -> new Quantile(data, 1);
            case TRIMMED_MEAN -> new TrimmedMean(data, trim);
            case VARIANCE -> new MomentStatistic(data, MomentStatistic.Kind.VARIANCE);
            case POPULATION_VARIANCE -> new MomentStatistic(data, MomentStatistic.Kind.POPULATION_VARIANCE);
            case SD -> new MomentStatistic(data, MomentStatistic.Kind.SD);
            case COEFFICIENT_OF_VARIATION -> new MomentStatistic(data, MomentStatistic.Kind.COEFFICIENT_OF_VARIATION);
            case SKEWNESS -> new MomentStatistic(data, MomentStatistic.Kind.SKEWNESS);
            case KURTOSIS -> new MomentStatistic(data, MomentStatistic.Kind.KURTOSIS);
            case MAD -> new MedianAbsoluteDeviation(data);
            case IQR -> new InterquartileRange(data);
            case GEOMETRIC_MEAN -> new GeometricMean(data);
            case SUM -> RatioOfSums.total(data);
            case PEARSON -> new CrossMoment(data, CrossMoment.Kind.CORRELATION);
            case SPEARMAN -> new Spearman(data);
            case COVARIANCE -> new CrossMoment(data, CrossMoment.Kind.COVARIANCE);
            case RATIO_OF_MEANS -> new RatioOfSums(data, 1);
            case WEIGHTED_MEAN -> new WeightedMean(data);
        };
    }

    /** The least value that the statistic of one sample can take. */
    public double lowest() {
        return switch (statistic) {
            case VARIANCE, POPULATION_VARIANCE, SD, MAD, IQR, GEOMETRIC_MEAN, PROPORTION -> 0;
            case PEARSON, SPEARMAN -> -1;
            case KURTOSIS -> -2;
            default -> Double.NEGATIVE_INFINITY;
        };
    }

    /** The greatest value that the statistic of one sample can take. */
    public double highest() {
        return switch (statistic) {
            case PROPORTION, PEARSON, SPEARMAN -> 1;
            default -> Double.POSITIVE_INFINITY;
        };
    }

    /** Explains an undefined value on the data. */
    public String whyUndefined(int samples) {
        String cause =
                switch (statistic) {
                    case VARIANCE, SD, COVARIANCE -> "it needs two rows, and values whose squares do not overflow";
                    case COEFFICIENT_OF_VARIATION -> "it needs two rows and a mean other than 0";
                    case SKEWNESS, KURTOSIS, T, POOLED_T, F -> "it needs values that differ";
                    case PEARSON, SPEARMAN -> "it needs values that differ in both columns";
                    case RATIO_OF_MEANS -> "it needs a second column whose mean is not 0";
                    case WEIGHTED_MEAN -> "it needs a weight above 0";
                    default -> "it needs values whose sums do not overflow";
                };
        boolean ratio = samples == 2 && contrast == Contrast.RATIO;
        return (ratio
                        ? "The ratio is undefined: the second sample's " + label() + " is 0, or a sample has none, as "
                        : "The " + label() + " is undefined: ")
                + cause + ".";
    }
}
