package org.redraw.engine.choice;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** What is computed on the data and on every resample. */
public enum Statistic implements Choice {
    MEAN("mean", Trait.LOCATION, Trait.LINEAR, Trait.ODD),
    MEDIAN("median", Trait.LOCATION, Trait.QUANTILE, Trait.RESISTANT, Trait.ODD),
    QUANTILE("quantile", Trait.LOCATION, Trait.QUANTILE, Trait.RESISTANT),
    TRIMMED_MEAN("trimmed mean", Trait.LOCATION, Trait.RESISTANT, Trait.ODD),
    VARIANCE("variance"),
    POPULATION_VARIANCE("population variance"),
    SD("sd"),
    COEFFICIENT_OF_VARIATION("coefficient of variation"),
    SKEWNESS("skewness"),
    KURTOSIS("excess kurtosis"),
    MAD("MAD", Trait.QUANTILE, Trait.RESISTANT),
    IQR("IQR", Trait.QUANTILE, Trait.RESISTANT),
    GEOMETRIC_MEAN("geometric mean"),
    SUM("sum", Trait.LINEAR, Trait.ODD),
    MIN("min", Trait.LOCATION, Trait.EXTREME),
    MAX("max", Trait.LOCATION, Trait.EXTREME),
    PROPORTION("proportion", Trait.RESISTANT, Trait.LINEAR),
    PEARSON("Pearson correlation", Trait.TWO_COLUMNS, Trait.LINEAR, Trait.ASSOCIATION),
    SPEARMAN("Spearman correlation", Trait.TWO_COLUMNS, Trait.RESISTANT, Trait.LINEAR, Trait.ASSOCIATION),
    COVARIANCE("covariance", Trait.TWO_COLUMNS, Trait.LINEAR, Trait.ASSOCIATION),
    RATIO_OF_MEANS("ratio of means", Trait.TWO_COLUMNS),
    WEIGHTED_MEAN("weighted mean", Trait.TWO_COLUMNS),
    T("t", Trait.TEST_ONLY, Trait.ODD),
    POOLED_T("pooled t", Trait.TEST_ONLY),
    F("F", Trait.TEST_ONLY),
    RANK_SUM("rank sum", Trait.TEST_ONLY, Trait.RESISTANT, Trait.LINEAR, Trait.ODD);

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

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Trait> traits;

    Statistic(String label, Trait... traits) {
        this.label = label;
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
}
