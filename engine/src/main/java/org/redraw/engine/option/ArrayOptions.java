package org.redraw.engine.option;

import static org.redraw.engine.option.When.isSet;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.ArrayStatistic;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.Statistic;

/** The options that the one-way and the two-way array bootstrap share, beside {@link RunOptions}. */
public final class ArrayOptions {
    public static final Option<List<String>> VALUE = Options.columns(
            "value", "The columns to analyse, each apart. Without it, all numeric columns that have no other role.");
    public static final Option<List<Choice>> STATISTIC =
            Options.choices("statistic", "What to estimate.", Statistic.MEAN, ArrayStatistic.withLibrary());
    public static final Option<Optional<String>> PROPORTION_OF =
            Options.optional("proportion-of", "For the proportion, the value to count.", Domain.texts("a value"));
    public static final Option<Optional<String>> TREATMENT = Options.column(
            "treatment", "The column that names each value's treatment. It adds the contrast to the statistics.");
    public static final Option<List<IntervalType>> INTERVAL = Options.choices(
            "interval",
            "The confidence intervals to give. One that is not valid for the statistic is replaced, with a note.",
            IntervalType.STUDENTIZED,
            List.of(IntervalType.values()));

    public static final List<Option<?>> ALL = List.of(
            VALUE,
            STATISTIC,
            StatisticOptions.QUANTILE,
            StatisticOptions.TRIM,
            PROPORTION_OF,
            StatisticOptions.EXPRESSION,
            TREATMENT,
            StatisticOptions.LABELS,
            StatisticOptions.REFERENCE,
            INTERVAL,
            StatisticOptions.ALTERNATIVE);

    static final Applicability APPLICABILITY = StatisticOptions.parameters(STATISTIC, PROPORTION_OF)
            .only(isSet(TREATMENT), StatisticOptions.LABELS, StatisticOptions.REFERENCE);

    private ArrayOptions() {}
}
