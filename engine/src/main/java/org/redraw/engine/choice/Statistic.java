package org.redraw.engine.choice;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** What is computed on the data and on every resample. */
public enum Statistic implements Choice {
    MEAN("mean", "The average.", Trait.LOCATION, Trait.LINEAR, Trait.ODD),
    MEDIAN(
            "median",
            "The middle value. Outliers hardly move it.",
            Trait.LOCATION,
            Trait.QUANTILE,
            Trait.RESISTANT,
            Trait.ODD),
    QUANTILE(
            "quantile",
            "The value below which a given share of the data lies.",
            Trait.LOCATION,
            Trait.QUANTILE,
            Trait.RESISTANT),
    TRIMMED_MEAN(
            "trimmed mean",
            "The average without the lowest and the highest values.",
            Trait.LOCATION,
            Trait.RESISTANT,
            Trait.ODD),
    VARIANCE("variance", "The spread in squared units, with the divisor n - 1."),
    POPULATION_VARIANCE("population variance", "The spread in squared units, with the divisor n."),
    SD("sd", "The spread in the units of the data."),
    COEFFICIENT_OF_VARIATION("coefficient of variation", "The standard deviation as a share of the mean."),
    SKEWNESS("skewness", "How lopsided the data are: above 0 for a long right tail."),
    KURTOSIS("excess kurtosis", "How heavy the tails are: 0 for normal data."),
    MAD(
            "MAD",
            "A spread that outliers hardly move, from the distances to the median.",
            Trait.QUANTILE,
            Trait.RESISTANT),
    IQR("IQR", "The width of the middle half of the data.", Trait.QUANTILE, Trait.RESISTANT),
    GINI("Gini coefficient", "How unequally a total is shared, from 0 to 1. For amounts that are not negative."),
    GEOMETRIC_MEAN(
            "geometric mean", "The average on a scale of logarithms. For positive values, such as growth factors."),
    SUM("sum", "The total.", Trait.LINEAR, Trait.ODD),
    MIN("min", "The smallest value.", Trait.LOCATION, Trait.EXTREME),
    MAX("max", "The largest value.", Trait.LOCATION, Trait.EXTREME),
    PROPORTION(
            "proportion",
            "The share of the rows that have a given value. It also takes text and Boolean columns.",
            Trait.RESISTANT,
            Trait.LINEAR),
    PEARSON(
            "Pearson correlation",
            "How closely two columns follow a straight line, from -1 to 1.",
            Trait.TWO_COLUMNS,
            Trait.LINEAR,
            Trait.ASSOCIATION),
    SPEARMAN(
            "Spearman correlation",
            "How steadily one column rises or falls with another. Outliers hardly move it.",
            Trait.TWO_COLUMNS,
            Trait.RESISTANT,
            Trait.LINEAR,
            Trait.ASSOCIATION),
    KENDALL(
            "Kendall correlation",
            "How much more often two rows are in the same order in both columns than in opposite orders (tau-b).",
            Trait.TWO_COLUMNS,
            Trait.RESISTANT,
            Trait.ASSOCIATION),
    CRAMERS_V(
            "Cramér's V",
            "How strongly two columns of labels go together, from 0 to 1.",
            Trait.TWO_COLUMNS,
            Trait.LABELS,
            Trait.RESISTANT),
    COVARIANCE(
            "covariance",
            "How two columns vary together, in the product of their units.",
            Trait.TWO_COLUMNS,
            Trait.LINEAR,
            Trait.ASSOCIATION),
    RATIO_OF_MEANS("ratio of means", "The mean of a column divided by that of the second column.", Trait.TWO_COLUMNS),
    WEIGHTED_MEAN("weighted mean", "The average of a column, with the second column as weights.", Trait.TWO_COLUMNS),
    EXPRESSION("formula", "A formula of your own over these statistics, such as sum(revenue)/sum(sessions)."),
    T(
            "t",
            "The mean, or a difference of means, in standard errors, as in Welch's t-test. It allows for unequal spreads.",
            Trait.TEST_ONLY,
            Trait.ODD),
    POOLED_T(
            "pooled t",
            "A difference of means in standard errors, for groups of equal spread, as in Student's t-test.",
            Trait.TEST_ONLY),
    F("F", "How far the means of several groups lie apart, as in an analysis of variance.", Trait.TEST_ONLY),
    RANK_SUM(
            "rank sum",
            "Compares ranks, as the tests of Mann and Whitney, Wilcoxon, and Kruskal and Wallis do. Outliers hardly move it.",
            Trait.TEST_ONLY,
            Trait.RESISTANT,
            Trait.LINEAR,
            Trait.ODD),
    SIGN(
            "sign",
            "Counts the values, or paired differences, above the null value, as the sign test does. It needs no symmetry.",
            Trait.TEST_ONLY,
            Trait.RESISTANT,
            Trait.LINEAR,
            Trait.ODD),
    CHI_SQUARE(
            "chi-square",
            "How far the counts of a column's labels differ between the samples, as in Pearson's test of a cross table.",
            Trait.TEST_ONLY,
            Trait.LABELS,
            Trait.RESISTANT);

    /** What decides where a statistic can be used, and how it can mislead. */
    public enum Trait {
        /** Adding a constant to the data adds it to the statistic. */
        LOCATION,
        /** Made of a few order statistics, so not smooth. */
        QUANTILE,
        /** The smallest or the largest value. */
        EXTREME,
        /** A few wild values hardly move it. */
        RESISTANT,
        TWO_COLUMNS,
        /** It counts the labels of columns of any type. */
        LABELS,
        /** Estimates nothing; it only orders resamples in a test. */
        TEST_ONLY,
        /** A sum of a score for each row, so that its mean over rearrangements is known. */
        LINEAR,
        /** Mirroring the data mirrors it, so that flipping signs tests it. */
        ODD,
        /** Of two columns, and 0 if they are independent. */
        ASSOCIATION
    }

    private final String label;
    private final String explanation;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Trait> traits;

    Statistic(String label, String explanation, Trait... traits) {
        this.label = label;
        this.explanation = explanation;
        this.traits = Set.of(traits);
    }

    /** The statistics that estimate something. */
    public static List<Statistic> estimators() {
        return Arrays.stream(values()).filter(each -> !each.is(Trait.TEST_ONLY)).toList();
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String title() {
        return switch (this) {
            case SD -> "Standard deviation";
            case MAD -> "Median absolute deviation";
            case IQR -> "Interquartile range";
            case MIN -> "Minimum";
            case MAX -> "Maximum";
            case T -> "Mean (t)";
            case POOLED_T -> "Mean, equal spreads (pooled t)";
            case F -> "Means of several groups (F)";
            default -> Choice.super.title();
        };
    }

    @Override
    public String explanation() {
        return explanation;
    }
}
