package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;
import static org.redraw.engine.option.When.isSet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.Comparisons;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Statistic;

/** The options that say what to compute a statistic on; all analyses but cross-validation have them. */
public final class StatisticOptions {
    public static final Option<List<String>> COLUMNS = Options.columns(
            "columns", "The columns to analyse, each apart. Without it, all numeric columns that have no other role.");

    public static final Option<Optional<String>> WITH = Options.column(
            "with",
            "The second column of a two-column statistic: the other variable, the denominator or the weights; without"
                    + " it, exactly two columns are taken as the pair. With a one-column statistic, the paired"
                    + " column to subtract.");

    public static final Option<Double> QUANTILE = Options.number(
            "quantile", "For the statistic quantile, the share of the data below it.", 0.5, Options.OPEN_UNIT);

    public static final Option<Double> TRIM = Options.number(
            "trim", "For the trimmed mean, the share cut from each end.", 0.1, new Domain.Range(0, true, 0.5, false));

    public static final Option<Optional<String>> VALUE =
            Options.optional("value", "For the proportion, the value to count.", Domain.texts("a value"));

    public static final Option<Optional<String>> EXPRESSION = Options.optional(
            "expression",
            "A formula over statistics to use as the statistic, such as sum(revenue)/sum(sessions) or mean(x)/sd(x), where x"
                    + " stands for each column. At most 1000 characters, nested at most 50 deep.",
            Domain.texts("a formula"));

    public static final Option<Optional<String>> SAMPLES =
            Options.column("samples", "The column whose labels split the rows into the samples to compare.");

    public static final Option<List<String>> LABELS =
            Options.names("labels", "Compare only the samples with these labels.", "a list of labels, each named once");

    public static final Option<Optional<String>> REFERENCE = Options.optional(
            "reference",
            "The sample to subtract or divide by. Without it, the second of two labels in sorted order.",
            Domain.texts("a label"));

    public static final Option<Comparisons> COMPARISONS = Options.choice(
            "comparisons",
            "Which of several samples to compare. All but 'plain' adjust p-values and intervals for the number of comparisons.",
            Comparisons.PLAIN);

    public static final Option<Contrast> CONTRAST =
            Options.choice("contrast", "How two samples' statistics are compared.", Contrast.DIFFERENCE);

    public static final Option<Alternative> ALTERNATIVE = Options.choice(
            "alternative",
            "The direction of tests and intervals: less gives an upper bound only, greater a lower bound only.",
            Alternative.TWO_SIDED);

    public static final List<Option<?>> ALL = List.of(
            COLUMNS,
            WITH,
            QUANTILE,
            TRIM,
            VALUE,
            EXPRESSION,
            SAMPLES,
            LABELS,
            REFERENCE,
            COMPARISONS,
            CONTRAST,
            ALTERNATIVE);

    /** With the pairs, which the tests list among their own. */
    public static final List<Option<?>> OF_ESTIMATES =
            Stream.concat(ALL.stream(), Stream.of(HypothesisOptions.PAIRS)).toList();

    private StatisticOptions() {}

    /** A formula takes the place of the default statistic. */
    static Settings withExpression(Settings settings, Option<?> statistic) {
        return settings.get(EXPRESSION).isPresent() && !settings.changed().contains(statistic)
                ? settings.withText(statistic, Statistic.EXPRESSION.word())
                : settings;
    }

    /** The rules for a statistic's parameters, given the options that name the statistic and the value to count. */
    static Applicability parameters(Option<?> statistic, Option<?> counted) {
        return RunOptions.APPLICABILITY
                .implying(settings -> withExpression(settings, statistic))
                .only(has(statistic, Statistic.QUANTILE), QUANTILE)
                .only(has(statistic, Statistic.TRIMMED_MEAN), TRIM)
                .only(has(statistic, Statistic.PROPORTION), counted)
                .only(
                        has(statistic, Statistic.EXPRESSION),
                        has(statistic, Statistic.EXPRESSION).or(isSet(statistic).negate()),
                        "to the statistic 'expression'",
                        EXPRESSION);
    }

    static Applicability shared(Option<?> statistic) {
        return parameters(statistic, VALUE)
                .only(isSet(SAMPLES), LABELS, REFERENCE, COMPARISONS, CONTRAST)
                .idleUnless(
                        has(statistic, Statistic.Trait.TWO_COLUMNS)
                                .or(has(statistic, Statistic.Trait.LABELS))
                                .negate(),
                        HypothesisOptions.PAIRS)
                .only(
                        has(COMPARISONS, Comparisons.PLAIN, Comparisons.AGAINST_REFERENCE),
                        "to the comparisons 'plain' and 'against-reference'",
                        REFERENCE);
    }

    static Applicability ofEstimates(Option<?> statistic) {
        When twoColumns = has(statistic, Statistic.Trait.TWO_COLUMNS);
        return shared(statistic)
                .only(isSet(SAMPLES), HypothesisOptions.PAIRS)
                .only(
                        isSet(HypothesisOptions.PAIRS).negate(),
                        "to independent samples: pairs are compared by difference",
                        CONTRAST)
                .only(
                        has(statistic, Statistic.Trait.LABELS).negate(),
                        "to statistics of numbers",
                        LABELS,
                        REFERENCE,
                        COMPARISONS,
                        CONTRAST)
                .idleUnless(twoColumns.or(isSet(SAMPLES).negate()), WITH);
    }
}
