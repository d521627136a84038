package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;
import static org.redraw.engine.option.When.hasAny;
import static org.redraw.engine.option.When.isSet;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.RankFamily;
import org.redraw.engine.choice.RankInterval;
import org.redraw.engine.choice.RankOrder;
import org.redraw.engine.choice.RankScheme;
import org.redraw.engine.choice.RankStatistic;

/** The options of rank intervals, beside {@link RunOptions}. */
public final class RankOptions {
    public static final Option<Optional<String>> ITEM = Options.column(
            "item",
            "The column that names the items, in a long table or in one of published results. Without it, published results are named by their row IDs.");
    public static final Option<Optional<String>> VALUE =
            Options.column("value", "For a long table, with many rows for each item: the column of measurements.");
    public static final Option<List<String>> COLUMNS = Options.columns(
            "columns",
            "For a wide table: the columns to rank, one for each item. Without it, all numeric columns that have no other role.");
    public static final Option<Optional<String>> ESTIMATE =
            Options.column("estimate", "For published results, with one row for each item: the column of estimates.");
    public static final Option<Optional<String>> STD_ERROR =
            Options.column("std-error", "The column of the published estimates' standard errors.");
    public static final Option<Optional<String>> SIZE = Options.column(
            "size",
            "The column of the published estimates' sample sizes. Without it, the automatic fraction assumes 100.");
    public static final Option<Optional<String>> SUCCESSES =
            Options.column("successes", "For published counts, with one row for each item: the column of successes.");
    public static final Option<Optional<String>> TRIALS =
            Options.column("trials", "The column of the trials that the successes are out of.");
    public static final Option<RankStatistic> STATISTIC =
            Options.choice("statistic", "What to rank by. The correlations and t need a response.", RankStatistic.MEAN);
    public static final Option<Optional<String>> RESPONSE = Options.column(
            "response", "The column that each item is correlated with, or whose two classes t compares.");
    public static final Option<Optional<String>> PROPORTION_OF =
            Options.optional("proportion-of", "For the proportion, the value to count.", Domain.texts("a value"));
    public static final Option<Integer> KNOTS = Options.integer(
            "knots",
            "For the generalized correlation, the inner knots of the cubic spline, at evenly spaced quantiles of the column.",
            2,
            0,
            20);
    public static final Option<RankOrder> BETTER = Options.choice(
            "better",
            "Which values earn rank 1; absolute means furthest from 0, whichever the sign.",
            RankOrder.HIGHER);
    public static final Option<RankScheme> SCHEME = Options.choice(
            "scheme",
            "Whether all columns of a wide table get the same rows (synchronous), or each its own (independent). Automatic is synchronous for a wide table, unless ranks are conditional.",
            RankScheme.AUTOMATIC);

    public static final Option<RankFamily> FAMILY = Options.choice(
            "family",
            "Makes the bootstrap parametric: this distribution is fitted to each item's rows, and resamples are drawn from it.",
            RankFamily.NONE);

    /** The intervals of other analyses are taken too, and replaced with a note. */
    public static final Option<List<Choice>> INTERVAL = new Option<>(
            "interval",
            "What the ranges of ranks are for: an item's rank in a repeat of the study (prediction), the true ranks of all items at once (simultaneous), or an item's conditional mean rank.",
            List.of(RankInterval.PREDICTION),
            Domain.oneOf(Stream.<Choice>concat(Stream.of(RankInterval.values()), Stream.of(IntervalType.values()))
                            .toList())
                    .several(1)
                    .offering(List.of(RankInterval.values())));

    /** An entry without a number asks for the automatic fraction. */
    public static final Option<List<OptionalDouble>> FRACTION = new Option<>(
            "fraction",
            "The share m/n of an item's rows in a resample: 1 is the ordinary n-out-of-n bootstrap, and auto chooses it from the data. Several make a sweep.",
            List.of(OptionalDouble.empty()),
            Domain.numbersOrAuto(new Domain.Range(0, false, 1, true))
                    .list("one or more, each once, of auto and numbers above 0 and at most 1", 1));

    public static final Option<Boolean> CONDITIONAL = Options.flag(
            "conditional", "Whether each item is held at its estimate while all the others are resampled.", false);
    public static final Option<Optional<Integer>> TOP = Options.optionalInteger(
            "top",
            "The k of the probability of a place in the top k. Without it, a fifth of the items, and at most 10.",
            1);
    public static final Option<Integer> DETAILED_ITEMS = Options.integer(
            "detailed-items",
            "How many of the best items the Replicates table, the Rank Distribution table and the heat map cover.",
            100,
            0);

    public static final List<Option<?>> ALL = List.of(
            ITEM,
            VALUE,
            COLUMNS,
            ESTIMATE,
            STD_ERROR,
            SIZE,
            SUCCESSES,
            TRIALS,
            STATISTIC,
            StatisticOptions.QUANTILE,
            StatisticOptions.TRIM,
            PROPORTION_OF,
            StatisticOptions.EXPRESSION,
            RESPONSE,
            StatisticOptions.REFERENCE,
            KNOTS,
            DesignOptions.COUNTS,
            DesignOptions.SAMPLING_WEIGHTS,
            BETTER,
            SCHEME,
            FAMILY,
            FRACTION,
            CONDITIONAL,
            StatisticOptions.ALTERNATIVE,
            TOP,
            DETAILED_ITEMS,
            INTERVAL);

    private static final When IS_PUBLISHED = isSet(ESTIMATE).or(isSet(SUCCESSES));

    public static final Applicability APPLICABILITY = Applicability.ALWAYS
            .only(isSet(ESTIMATE), SIZE)
            .only(isSet(VALUE).or(IS_PUBLISHED), "with option " + VALUE + ", " + ESTIMATE + " or " + SUCCESSES, ITEM)
            .only(
                    IS_PUBLISHED.negate(),
                    "to a table of measurements, not to published results",
                    STATISTIC,
                    RESPONSE,
                    PROPORTION_OF,
                    KNOTS,
                    FAMILY,
                    DesignOptions.COUNTS,
                    DesignOptions.SAMPLING_WEIGHTS,
                    StatisticOptions.EXPRESSION,
                    StatisticOptions.QUANTILE,
                    StatisticOptions.TRIM,
                    StatisticOptions.REFERENCE)
            .and(StatisticOptions.parameters(STATISTIC, PROPORTION_OF))
            .only(has(STATISTIC, RankStatistic.GENERALIZED_CORRELATION), KNOTS)
            .only(hasAny(STATISTIC, RankStatistic.class, RankStatistic::needsResponse), RESPONSE)
            .only(has(STATISTIC, RankStatistic.T), StatisticOptions.REFERENCE)
            .only(
                    hasAny(STATISTIC, RankStatistic.class, each -> !each.needsResponse()),
                    "to a statistic of one column, without a response",
                    FAMILY)
            .only(
                    has(INTERVAL, RankInterval.SIMULTANEOUS, RankInterval.CONDITIONAL_MEAN)
                            .negate(),
                    "to the interval 'prediction'",
                    CONDITIONAL)
            .idleUnless(
                    has(FAMILY, RankFamily.NONE)
                            .and(has(INTERVAL, RankInterval.CONDITIONAL_MEAN).negate()),
                    SCHEME)
            .without(DesignOptions.SAMPLING_WEIGHTS, DesignOptions.COUNTS)
            .idleUnless(isSet(ESTIMATE), STD_ERROR)
            .idleUnless(isSet(ESTIMATE).negate(), SUCCESSES)
            .idleUnless(isSet(SUCCESSES), TRIALS)
            .idleUnless(IS_PUBLISHED.negate(), VALUE)
            .idleUnless(isSet(VALUE).or(IS_PUBLISHED).negate(), COLUMNS, SCHEME)
            .idleUnless(new When.IsOn(CONDITIONAL).negate(), SCHEME);

    private RankOptions() {}
}
