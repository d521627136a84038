package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.Multiplier;
import org.redraw.engine.choice.RegressionScheme;
import org.redraw.engine.choice.ResidualScale;

/** The options of the regression bootstrap, beside {@link ModelOptions}, {@link TargetOptions} and {@link RunOptions}. */
public final class RegressionBootstrapOptions {
    public static final Option<RegressionScheme> SCHEME =
            Options.choice("scheme", "How a new sample is made.", RegressionScheme.WILD);

    public static final Option<List<IntervalType>> INTERVAL = Options.choices(
            "interval",
            "The confidence intervals to give. One that is not valid for the scheme is replaced, with a note.",
            IntervalType.STUDENTIZED,
            List.of(IntervalType.values()));

    public static final Option<Multiplier> MULTIPLIERS = Options.choice(
            "multipliers",
            "For wild, wild-cluster and srivastava, the random weights of the residuals.",
            Multiplier.RADEMACHER);

    public static final Option<ResidualScale> RESIDUALS = Options.choice(
            "residuals",
            "For wild and residual, whether a residual is divided by the root of 1 - leverage, by nothing, or by 1 -"
                    + " leverage.",
            ResidualScale.LEVERAGE);

    public static final Option<Optional<String>> CLUSTERS = Options.column(
            "clusters",
            "For cluster-pairs, wild-cluster, poisson and surveys, the column whose equal values form a cluster.");

    public static final Option<Boolean> RESTRICTED = Options.flag(
            "restricted",
            "For the studentized interval of wild-cluster, whether each test resamples under its null hypothesis.",
            true);

    public static final List<Option<?>> ALL = Stream.concat(
                    Stream.of(SCHEME, INTERVAL, MULTIPLIERS, RESIDUALS, CLUSTERS, RESTRICTED),
                    RegressionOptions.OF_CLUSTERS.stream())
            .toList();

    static final When IS_SURVEY = has(SCHEME, RegressionScheme.SURVEY).or(When.isSet(DesignOptions.SAMPLING_WEIGHTS));

    /** Whether an interval is asked for that is the studentized one, or starts from it. */
    public static final When STUDENTIZES =
            has(INTERVAL, IntervalType.STUDENTIZED, IntervalType.AUTOMATIC, IntervalType.DOUBLE);

    public static final Applicability APPLICABILITY = RunOptions.APPLICABILITY
            .and(FitterOptions.OF_REGRESSIONS)
            .only(FitterOptions.IS_LEAST_SQUARES, FitterOptions.WITH_LEAST_SQUARES, MULTIPLIERS, RESIDUALS, RESTRICTED)
            .and(RegressionOptions.rules(
                    IS_SURVEY,
                    has(
                            SCHEME,
                            RegressionScheme.CLUSTER_PAIRS,
                            RegressionScheme.WILD_CLUSTER,
                            RegressionScheme.POISSON),
                    RegressionScheme.WILD_CLUSTER,
                    SCHEME,
                    CLUSTERS))
            .only(IS_SURVEY.negate(), "outside surveys", MULTIPLIERS, RESIDUALS, RESTRICTED)
            .only(
                    has(SCHEME, RegressionScheme.WILD, RegressionScheme.WILD_CLUSTER, RegressionScheme.SRIVASTAVA),
                    MULTIPLIERS)
            .only(has(SCHEME, RegressionScheme.WILD, RegressionScheme.RESIDUAL), RESIDUALS)
            .only(
                    has(SCHEME, RegressionScheme.WILD_CLUSTER).and(STUDENTIZES),
                    "to the studentized interval of scheme 'wild-cluster'",
                    RESTRICTED);

    private RegressionBootstrapOptions() {}
}
