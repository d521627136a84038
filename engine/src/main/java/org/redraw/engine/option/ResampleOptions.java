package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;
import static org.redraw.engine.option.When.isSet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.redraw.engine.choice.OneWayScheme;
import org.redraw.engine.choice.ResampleLayout;
import org.redraw.engine.choice.RowScheme;
import org.redraw.engine.choice.TwoWayScheme;

/** The options that say how whole rows are resampled, in a loop or into one table. */
public final class ResampleOptions {
    public static final Option<RowScheme> SCHEME =
            Options.choice("scheme", "How a resample is drawn.", RowScheme.ORDINARY);
    public static final Option<Optional<String>> STRATA = BootstrapOptions.STRATA;
    public static final Option<Optional<String>> CLUSTERS = Options.column(
            "clusters",
            "For cluster, survey, grouped, delete-a-group and out-of-bag, the column whose equal values stay together.");
    public static final Option<Optional<Integer>> BLOCK_LENGTH = Options.optionalInteger(
            "block-length", "For block schemes, the (mean) rows in a block. Without it, the cube root of n.", 1);
    public static final Option<List<String>> COLUMNS =
            Options.columns("columns", "For permutation, the columns whose values change rows, all together.");
    public static final Option<Optional<String>> TREATMENT = Options.column(
            "treatment",
            "For one-way, a column that stays with its positions, so that resamples show no effect of it.");
    public static final Option<OneWayScheme> ONE_WAY_SCHEME = Options.choice(
            "one-way-scheme", "For one-way, how blocks and the rows within them are drawn.", OneWayScheme.II);
    public static final Option<Optional<String>> ROW =
            Options.column("row", "For two-way, the column that names each value's row of the array.");
    public static final Option<Optional<String>> COLUMN =
            Options.column("column", "For two-way, the column that names each value's column of the array.");
    public static final Option<TwoWayScheme> TWO_WAY_SCHEME = Options.choice(
            "two-way-scheme",
            "For two-way: I draws values, II draws rows and columns.",
            TwoWayScheme.II,
            List.of(TwoWayScheme.I, TwoWayScheme.II));

    public static final Option<ResampleLayout> LAYOUT = Options.choice(
            "layout",
            "The resamples one below the other, or the table once with a weight column for each.",
            ResampleLayout.STACKED);
    public static final Option<Boolean> ORIGINAL =
            Options.flag("original", "Whether the data themselves come first, as replicate 0.", false);
    public static final Option<Boolean> LEFT_OUT = Options.flag(
            "left-out",
            "When stacked, whether each resample is followed by the rows that it leaves out, with Copy 0.",
            false);

    public static final Option<Integer> ROW_LIMIT = Options.integer(
            "row-limit",
            "When stacked, the most rows to make. A larger table is refused before any is written.",
            1_000_000_000,
            1);

    public static final Option<Integer> ACCELERATION_GROUPS = Options.integer(
            "acceleration-groups",
            "The most jackknife iterations that a loop adds for BCa. More rows than this are deleted in random groups.",
            1000,
            10);
    public static final Option<Boolean> ORIGIN_COLUMNS =
            Options.flag("origin-columns", "Whether a loop's tables get the columns Original Row ID and Copy.", false);

    private static final List<Option<?>> DRAWS = List.of(
            SCHEME,
            STRATA,
            CLUSTERS,
            DesignOptions.COUNTS,
            DesignOptions.SAMPLING_WEIGHTS,
            DesignOptions.POPULATION_SIZE,
            BootstrapOptions.RESAMPLE_SIZE,
            BLOCK_LENGTH,
            JackknifeOptions.DELETE,
            JackknifeOptions.RANDOM_GROUPS,
            COLUMNS,
            CrossValidationOptions.FOLDS,
            CrossValidationOptions.REPEATS,
            CrossValidationOptions.TEST_FRACTION,
            CrossValidationOptions.HORIZON,
            CrossValidationOptions.GAP,
            CrossValidationOptions.WINDOW,
            DesignOptions.ORDER_BY,
            OneWayOptions.BLOCK,
            TREATMENT,
            ONE_WAY_SCHEME,
            OneWayOptions.PROBABILITIES,
            ROW,
            COLUMN,
            TWO_WAY_SCHEME,
            RunOptions.REPLICATES,
            RunOptions.FIRST_REPLICATE,
            RunOptions.SEED,
            RunOptions.MISSING);

    /** Every option of Resample Table. */
    public static final List<Option<?>> TABLE = drawsAnd(LAYOUT, ORIGINAL, LEFT_OUT, ROW_LIMIT);

    /** Every option of Resampling Loop Start. */
    public static final List<Option<?>> LOOP = drawsAnd(
            BootstrapOptions.RATE,
            ACCELERATION_GROUPS,
            ORIGIN_COLUMNS,
            DesignOptions.REPLICATE_WEIGHTS,
            DesignOptions.REPLICATE_METHOD,
            DesignOptions.FAY,
            DesignOptions.REPLICATE_SCALE);

    private static final When SURVEYS = isSet(DesignOptions.SAMPLING_WEIGHTS);
    private static final When DRAWS_WEIGHTS = has(SCHEME, RowScheme.ORDINARY, RowScheme.CLUSTER, RowScheme.SURVEY);
    private static final When DRAWS_COUNTS = has(SCHEME, RowScheme.ORDINARY, RowScheme.CLUSTER);
    private static final When DEALS_GROUPS =
            has(SCHEME, RowScheme.DELETE_A_GROUP).and(isSet(CLUSTERS).negate());

    private static final Applicability SHARED = DesignOptions.ofWeights()
            .only(
                    scheme(RowScheme::takesStrata).or(SURVEYS),
                    Applicability.wording(scheme(RowScheme::takesStrata)),
                    STRATA)
            .only(
                    scheme(RowScheme::takesClusters).or(SURVEYS),
                    Applicability.wording(scheme(RowScheme::takesClusters)),
                    CLUSTERS)
            .without(DesignOptions.SAMPLING_WEIGHTS, ACCELERATION_GROUPS)
            .only(scheme(RowScheme::drawsFewer), BootstrapOptions.RESAMPLE_SIZE, BootstrapOptions.RATE)
            .only(scheme(RowScheme::hasBlocks), BLOCK_LENGTH)
            .only(scheme(RowScheme::hasFolds), CrossValidationOptions.FOLDS)
            .only(scheme(RowScheme::countsReplicates), RunOptions.REPLICATES, RunOptions.FIRST_REPLICATE)
            .only(has(SCHEME, RowScheme.ORDINARY, RowScheme.BALANCED, RowScheme.CLUSTER), ACCELERATION_GROUPS)
            .only(has(SCHEME, RowScheme.DELETE_D), JackknifeOptions.DELETE)
            .only(has(SCHEME, RowScheme.PERMUTATION), COLUMNS)
            .only(has(SCHEME, RowScheme.REPEATED), CrossValidationOptions.REPEATS)
            .only(has(SCHEME, RowScheme.MONTE_CARLO), CrossValidationOptions.TEST_FRACTION)
            .only(
                    has(SCHEME, RowScheme.ROLLING_ORIGIN),
                    CrossValidationOptions.HORIZON,
                    CrossValidationOptions.GAP,
                    CrossValidationOptions.WINDOW)
            .only(
                    has(SCHEME, RowScheme.ROLLING_ORIGIN).negate(),
                    "to other schemes than 'rolling-origin', whose test rows a weight of 0 cannot tell from later ones",
                    LAYOUT)
            .only(scheme(each -> each.hasBlocks() || each == RowScheme.ROLLING_ORIGIN), DesignOptions.ORDER_BY)
            .only(
                    has(SCHEME, RowScheme.ONE_WAY),
                    OneWayOptions.BLOCK,
                    TREATMENT,
                    ONE_WAY_SCHEME,
                    OneWayOptions.PROBABILITIES)
            .only(has(ONE_WAY_SCHEME, OneWayScheme.COMPOSITE), "to the scheme 'composite'", OneWayOptions.PROBABILITIES)
            .only(has(SCHEME, RowScheme.TWO_WAY), ROW, COLUMN, TWO_WAY_SCHEME)
            .only(DEALS_GROUPS, "to the scheme 'delete-a-group' without clusters", JackknifeOptions.RANDOM_GROUPS)
            .only(has(LAYOUT, ResampleLayout.STACKED), LEFT_OUT, ROW_LIMIT)
            .idleUnless(
                    has(SCHEME, RowScheme.JACKKNIFE, RowScheme.LEAVE_ONE_OUT, RowScheme.ROLLING_ORIGIN)
                            .negate(),
                    RunOptions.SEED);

    /** For Resample Table. The variance of a jackknife of weights needs more than its table could hold. */
    public static final Applicability APPLICABILITY = SHARED.only(DRAWS_WEIGHTS, DesignOptions.SAMPLING_WEIGHTS)
            .only(DRAWS_COUNTS, DesignOptions.COUNTS)
            .only(SURVEYS.or(isSet(DesignOptions.COUNTS)).negate(), "without counts and sampling weights", LEFT_OUT);

    /** For Resampling Loop Start. */
    public static final Applicability LOOP_APPLICABILITY = SHARED.and(
                    DesignOptions.ofReplicateWeights(STRATA, CLUSTERS))
            .only(
                    DRAWS_WEIGHTS.or(has(SCHEME, RowScheme.JACKKNIFE, RowScheme.DELETE_A_GROUP)),
                    "to the schemes 'survey', 'jackknife' and 'delete-a-group'",
                    DesignOptions.SAMPLING_WEIGHTS)
            .only(
                    DRAWS_COUNTS.or(has(SCHEME, RowScheme.JACKKNIFE, RowScheme.DELETE_A_GROUP)
                            .and(DEALS_GROUPS.negate())),
                    "to the schemes 'ordinary', 'cluster' and 'jackknife', and to 'delete-a-group' with clusters",
                    DesignOptions.COUNTS)
            .only(DEALS_GROUPS.negate(), "where no random groups are made", DesignOptions.POPULATION_SIZE)
            .without(DesignOptions.REPLICATE_WEIGHTS, RunOptions.FIRST_REPLICATE, JackknifeOptions.RANDOM_GROUPS)
            .idleUnless(isSet(DesignOptions.REPLICATE_WEIGHTS).negate(), RunOptions.REPLICATES, RunOptions.SEED);

    private ResampleOptions() {}

    private static List<Option<?>> drawsAnd(Option<?>... more) {
        return Stream.concat(DRAWS.stream(), Arrays.stream(more)).toList();
    }

    private static When scheme(Predicate<RowScheme> test) {
        return When.hasAny(SCHEME, RowScheme.class, test);
    }
}
