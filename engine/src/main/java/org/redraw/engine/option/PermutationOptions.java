package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;
import static org.redraw.engine.option.When.hasAny;
import static org.redraw.engine.option.When.isSet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Effort;
import org.redraw.engine.choice.Statistic;

/**
 * The options of the permutation test, beside {@link StatisticOptions}, {@link HypothesisOptions} and
 * {@link RunOptions}.
 */
public final class PermutationOptions {
    public static final Option<Statistic> STATISTIC = Options.choice(
            "statistic",
            "What to compare; t keeps its level best if spreads differ, and is F for more than two samples. With samples, their labels are permuted; a correlation or covariance tests association;"
                    + " otherwise the signs of one sample or of paired differences are flipped.",
            Statistic.T,
            Arrays.stream(Statistic.values())
                    .filter(each -> !each.is(Statistic.Trait.TWO_COLUMNS) || each.is(Statistic.Trait.ASSOCIATION))
                    .toList());

    public static final Option<Optional<String>> STRATA =
            Options.column("strata", "Permute only within each value of this column.");

    public static final Option<Effort> ENUMERATE = Options.choice(
            "enumerate",
            "Whether to go through every arrangement, for an exact p-value. Auto does up to a million, if that is quick.",
            Effort.AUTO);

    public static final Option<Effort> SHIFT_INTERVAL = Options.choice(
            "shift-interval",
            "Whether to invert the test into an interval for the shift. Auto skips it over very many columns.",
            Effort.AUTO);

    public static final List<Option<?>> ALL =
            List.of(STATISTIC, STRATA, ENUMERATE, SHIFT_INTERVAL, IntervalOptions.INTERVAL);

    private static final String TO_A_SHIFT = "to a location, or a difference of two";
    private static final When IS_DIFFERENCE = has(StatisticOptions.CONTRAST, Contrast.DIFFERENCE);

    /** The test can be of any shift, not only of none. */
    public static final When HAS_SHIFT = hasAny(
                    STATISTIC,
                    Statistic.class,
                    each -> each.is(Statistic.Trait.LOCATION)
                            || (each.is(Statistic.Trait.TEST_ONLY) && each != Statistic.F))
            .and(IS_DIFFERENCE);

    private static final When HAS_KNOWN_CENTRE = isSet(STRATA).negate().or(has(STATISTIC, Statistic.Trait.LINEAR));

    public static final Applicability APPLICABILITY = HypothesisOptions.shared(STATISTIC)
            .only(
                    has(STATISTIC, Statistic.F).negate(),
                    "to statistics other than 'f'",
                    StatisticOptions.ALTERNATIVE,
                    HypothesisOptions.TWO_SIDED)
            .only(
                    isSet(StatisticOptions.SAMPLES)
                            .and(isSet(HypothesisOptions.PAIRS).negate())
                            .or(has(STATISTIC, Statistic.Trait.TWO_COLUMNS)),
                    "to independent samples or an association",
                    STRATA)
            .only(
                    has(STATISTIC, Statistic.Trait.TEST_ONLY).negate(),
                    "to statistics that estimate",
                    StatisticOptions.CONTRAST)
            .only(HAS_SHIFT, TO_A_SHIFT, HypothesisOptions.NULL_VALUE)
            .only(HAS_SHIFT, HAS_SHIFT.or(has(SHIFT_INTERVAL, Effort.NEVER)), TO_A_SHIFT, SHIFT_INTERVAL)
            .only(
                    HAS_KNOWN_CENTRE.and(IS_DIFFERENCE),
                    "to differences and correlations, and within strata only to means, sums, proportions, ranks and correlations",
                    HypothesisOptions.TWO_SIDED);

    private PermutationOptions() {}
}
