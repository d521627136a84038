package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;
import static org.redraw.engine.option.When.hasAny;
import static org.redraw.engine.option.When.isSet;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.Effort;
import org.redraw.engine.choice.PermutationScheme;
import org.redraw.engine.choice.Statistic;

/**
 * The options of the permutation test, beside {@link StatisticOptions}, {@link HypothesisOptions} and
 * {@link RunOptions}.
 */
public final class PermutationOptions {
    public static final Option<Statistic> STATISTIC = Options.choice(
            "statistic",
            "What to compare; t keeps its level best if spreads differ, and is F for more than two samples. With samples, their labels are permuted; a correlation, covariance or chi-square tests association;"
                    + " otherwise the signs of one sample or of paired differences are flipped.",
            Statistic.T);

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

    public static final Option<PermutationScheme> SCHEME = Options.choice(
            "scheme",
            "In a test of association, how the second column is moved against the first.",
            PermutationScheme.AUTO);
    public static final Option<Optional<Integer>> BLOCK_LENGTH = Options.optionalInteger(
            "block-length", "For the scheme blocks, the rows in a block. Without it, chosen from the data.", 1);

    public static final List<Option<?>> ALL = List.of(
            STATISTIC,
            STRATA,
            SCHEME,
            BLOCK_LENGTH,
            ENUMERATE,
            SHIFT_INTERVAL,
            IntervalOptions.INTERVAL,
            DesignOptions.COUNTS,
            DesignOptions.ORDER_BY);

    private static final String TO_A_SHIFT = "to a location, or a difference of two";
    private static final When IS_DIFFERENCE = has(StatisticOptions.CONTRAST, Contrast.DIFFERENCE);

    private static final When HAS_SAMPLES = isSet(StatisticOptions.SAMPLES);
    private static final When OF_LABELS = has(STATISTIC, Statistic.Trait.LABELS);
    private static final When OF_TWO_COLUMNS = has(STATISTIC, Statistic.Trait.TWO_COLUMNS);
    private static final When IS_ASSOCIATION = HAS_SAMPLES.negate().and(OF_TWO_COLUMNS.or(OF_LABELS));

    /** The test can be of any shift, not only of none. */
    public static final When HAS_SHIFT = hasAny(
                    STATISTIC,
                    Statistic.class,
                    each -> each.is(Statistic.Trait.LOCATION)
                            || (each.is(Statistic.Trait.TEST_ONLY)
                                    && each != Statistic.F
                                    && !each.is(Statistic.Trait.LABELS)))
            .and(IS_DIFFERENCE);

    /** One series is moved along the other. */
    public static final When SHIFTS_IN_A_CIRCLE = IS_ASSOCIATION.and(has(SCHEME, PermutationScheme.CIRCULAR_SHIFTS)
            .or(has(SCHEME, PermutationScheme.AUTO).and(isSet(DesignOptions.ORDER_BY))));

    private static final When HAS_KNOWN_CENTRE = isSet(STRATA)
            .negate()
            .or(has(STATISTIC, Statistic.Trait.LINEAR)
                    .and(HAS_SAMPLES.and(OF_TWO_COLUMNS).negate()));

    public static final Applicability APPLICABILITY = HypothesisOptions.shared(STATISTIC)
            .and(DesignOptions.ofCounts())
            .only(
                    has(STATISTIC, Statistic.F).negate(),
                    "to statistics other than 'f'",
                    StatisticOptions.ALTERNATIVE,
                    HypothesisOptions.TWO_SIDED)
            .only(
                    OF_LABELS.negate(),
                    "to statistics of numbers",
                    StatisticOptions.ALTERNATIVE,
                    HypothesisOptions.TWO_SIDED)
            .only(
                    HAS_SAMPLES.and(isSet(HypothesisOptions.PAIRS).negate()).or(IS_ASSOCIATION),
                    "to independent samples or an association",
                    STRATA)
            .only(IS_ASSOCIATION.negate(), "to samples and pairs, not to an association", HypothesisOptions.CLUSTERS)
            .only(IS_ASSOCIATION, "to an association of two columns", SCHEME)
            .without(DesignOptions.COUNTS, SCHEME)
            .only(has(SCHEME, PermutationScheme.BLOCKS), BLOCK_LENGTH)
            .only(
                    has(STATISTIC, Statistic.Trait.TEST_ONLY).negate(),
                    "to statistics that estimate, such as 'mean'",
                    StatisticOptions.CONTRAST)
            .only(HAS_SHIFT, TO_A_SHIFT, HypothesisOptions.NULL_VALUE)
            .only(HAS_SHIFT, HAS_SHIFT.or(has(SHIFT_INTERVAL, Effort.NEVER)), TO_A_SHIFT, SHIFT_INTERVAL)
            .only(
                    HAS_KNOWN_CENTRE.and(
                            has(StatisticOptions.CONTRAST, Contrast.RATIO).negate()),
                    "to differences and correlations, and within strata only to means, sums, proportions, ranks and correlations",
                    HypothesisOptions.TWO_SIDED)
            .idleUnless(SHIFTS_IN_A_CIRCLE.negate(), HypothesisOptions.TWO_SIDED);

    private PermutationOptions() {}
}
