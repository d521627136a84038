package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.choice.JackknifeScaling;
import org.redraw.engine.choice.RegressionJackknifeScheme;

/** The options of the regression jackknife, beside {@link ModelOptions}, {@link TargetOptions} and {@link RunOptions}. */
public final class RegressionJackknifeOptions {
    public static final Option<RegressionJackknifeScheme> SCHEME =
            Options.choice("scheme", "How rows are deleted and the fits weighed.", RegressionJackknifeScheme.WEIGHTED);

    public static final Option<Integer> DELETE = Options.integer(
            "delete",
            "For weighted, how many rows each fit leaves out. All subsets are used if that is 1, or if they number no more"
                    + " than the replicates.",
            1,
            1);

    public static final Option<JackknifeScaling> SCALING = Options.choice(
            "scaling",
            "For weighted with functions, whether the factor scales the function's variance or the coefficients' change.",
            JackknifeScaling.EXTERNAL);

    public static final Option<Optional<String>> CLUSTERS = Options.column(
            "clusters", "For delete-a-cluster and surveys, the column whose equal values are deleted together.");

    public static final List<Option<?>> ALL = Stream.concat(
                    Stream.of(SCHEME, DELETE, SCALING, CLUSTERS, IntervalOptions.INTERVAL),
                    RegressionOptions.OF_CLUSTERS.stream())
            .toList();

    static final When IS_SURVEY =
            has(SCHEME, RegressionJackknifeScheme.DELETE_A_GROUP).or(When.isSet(DesignOptions.SAMPLING_WEIGHTS));

    private static final When IS_WEIGHTED = has(SCHEME, RegressionJackknifeScheme.WEIGHTED);

    public static final Applicability APPLICABILITY = RunOptions.APPLICABILITY
            .and(FitterOptions.OF_REGRESSIONS)
            .only(
                    FitterOptions.IS_LEAST_SQUARES,
                    FitterOptions.WITH_LEAST_SQUARES,
                    DELETE,
                    SCALING,
                    RunOptions.REPLICATES,
                    RunOptions.FIRST_REPLICATE)
            .and(RegressionOptions.rules(
                    IS_SURVEY,
                    has(SCHEME, RegressionJackknifeScheme.DELETE_A_CLUSTER),
                    RegressionJackknifeScheme.DELETE_A_CLUSTER,
                    SCHEME,
                    CLUSTERS))
            .only(IS_SURVEY.negate(), "outside surveys", DELETE, SCALING)
            .only(IS_WEIGHTED, DELETE, SCALING, RunOptions.REPLICATES, RunOptions.FIRST_REPLICATE)
            .idleUnless(IS_WEIGHTED, RunOptions.SEED);

    private RegressionJackknifeOptions() {}
}
