package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;
import static org.redraw.engine.option.When.hasAny;
import static org.redraw.engine.option.When.isSet;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.Family;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.Statistic;

/** The options of the bootstrap, beside {@link StatisticOptions} and {@link RunOptions}. */
public final class BootstrapOptions {
    public static final Option<List<Statistic>> STATISTIC =
            Options.choices("statistic", "What to estimate.", Statistic.MEAN, Statistic.estimators());

    public static final Option<List<IntervalType>> INTERVAL = Options.choices(
            "interval",
            "The confidence intervals to give. One that is not valid for the scheme is replaced, with a note.",
            IntervalType.BCA,
            List.of(IntervalType.values()));

    public static final Option<BootstrapScheme> SCHEME =
            Options.choice("scheme", "How a resample is drawn.", BootstrapScheme.ORDINARY);

    public static final Option<Optional<String>> STRATA = Options.column(
            "strata", "Resample within each value of this column, so that every stratum keeps its size.");

    public static final Option<Optional<String>> CLUSTERS = Options.column(
            "clusters", "For the cluster and Poisson schemes, the column that names each row's cluster.");

    public static final Option<Optional<Integer>> RESAMPLE_SIZE = Options.optionalInteger(
            "resample-size", "For m-out-of-n and subsampling, the m. Without it, n to the power 2/3.", 1);

    public static final Option<Double> RATE = Options.number(
            "rate",
            "For m-out-of-n and subsampling, the power of 1/n at which the statistic's error shrinks: 0.5 for most, 1"
                    + " for the min or max of bounded data.",
            0.5,
            new Domain.Range(0, false, 2, true));

    public static final Option<Optional<Integer>> BLOCK_LENGTH = Options.optionalInteger(
            "block-length", "For block schemes, the (mean) rows in a block. Without it, chosen from the data.", 1);

    public static final Option<Family> FAMILY =
            Options.choice("family", "For the parametric scheme, the distribution to fit.", Family.NORMAL);

    public static final Option<Optional<Double>> BANDWIDTH = Options.optional(
            "bandwidth",
            "For the smoothed scheme, the sd of the normal kernel. Without it, Silverman's rule.",
            Domain.numbers(Options.POSITIVE));

    public static final Option<Boolean> KEEP_VARIANCE = Options.flag(
            "keep-variance", "For the smoothed scheme, whether draws are shrunk back to the data's variance.", true);

    public static final Option<Integer> INNER_REPLICATES = Options.integer(
            "inner-replicates",
            "To studentize a statistic based on order or ranks, the resamples drawn from each resample.",
            100,
            10,
            100_000);

    public static final Option<Double> PRECISION = Options.number(
            "precision",
            "The wanted Monte Carlo error of an interval's ends, as a share of the standard error. The column"
                    + " Replicates Needed says what it takes.",
            0.05,
            new Domain.Range(0.0001, true, 1, true));

    public static final List<Option<?>> ALL = List.of(
            STATISTIC,
            INTERVAL,
            SCHEME,
            STRATA,
            CLUSTERS,
            RESAMPLE_SIZE,
            RATE,
            BLOCK_LENGTH,
            FAMILY,
            BANDWIDTH,
            KEEP_VARIANCE,
            INNER_REPLICATES,
            PRECISION);

    public static final Applicability APPLICABILITY = StatisticOptions.ofEstimates(STATISTIC)
            .and(DesignOptions.ofAll(STRATA, CLUSTERS))
            .only(
                    has(SCHEME, BootstrapScheme.CLUSTER, BootstrapScheme.POISSON, BootstrapScheme.SURVEY)
                            .or(isSet(DesignOptions.SAMPLING_WEIGHTS)),
                    "to the schemes 'cluster', 'poisson' and 'survey'",
                    CLUSTERS)
            .only(
                    has(SCHEME, BootstrapScheme.ORDINARY, BootstrapScheme.CLUSTER, BootstrapScheme.SURVEY),
                    "to the scheme 'survey'",
                    DesignOptions.SAMPLING_WEIGHTS)
            .only(
                    hasAny(
                            SCHEME,
                            BootstrapScheme.class,
                            scheme -> !scheme.hasBlocks() && scheme != BootstrapScheme.SURVEY),
                    "to schemes without blocks, and not to a survey",
                    DesignOptions.COUNTS)
            .only(
                    has(SCHEME, BootstrapScheme.CLUSTER, BootstrapScheme.POISSON, BootstrapScheme.SURVEY)
                            .negate(),
                    "to schemes other than 'cluster', 'poisson' and 'survey'",
                    DesignOptions.ORDER_BY)
            .without(DesignOptions.REPLICATE_WEIGHTS, RunOptions.FIRST_REPLICATE)
            .idleUnless(isSet(DesignOptions.REPLICATE_WEIGHTS).negate(), RunOptions.REPLICATES, RunOptions.SEED)
            .only(hasAny(SCHEME, BootstrapScheme.class, BootstrapScheme::drawsFewer), RESAMPLE_SIZE, RATE)
            .only(hasAny(SCHEME, BootstrapScheme.class, BootstrapScheme::hasBlocks), "to a block scheme", BLOCK_LENGTH)
            .only(has(SCHEME, BootstrapScheme.PARAMETRIC), FAMILY)
            .only(has(SCHEME, BootstrapScheme.SMOOTHED), BANDWIDTH, KEEP_VARIANCE)
            .only(has(INTERVAL, IntervalType.STUDENTIZED), INNER_REPLICATES)
            .only(
                    has(SCHEME, BootstrapScheme.POISSON).negate(),
                    "to schemes other than 'poisson'",
                    STRATA,
                    INNER_REPLICATES);

    private BootstrapOptions() {}
}
