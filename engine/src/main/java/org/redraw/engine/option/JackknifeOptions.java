package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;
import static org.redraw.engine.option.When.isSet;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.IntervalCentre;
import org.redraw.engine.choice.JackknifeScheme;
import org.redraw.engine.choice.Statistic;

/** The options of the jackknife, beside {@link StatisticOptions} and {@link RunOptions}. */
public final class JackknifeOptions {
    public static final Option<List<Statistic>> STATISTIC = BootstrapOptions.STATISTIC;

    public static final Option<JackknifeScheme> SCHEME =
            Options.choice("scheme", "Which rows each replicate leaves out.", JackknifeScheme.DELETE_1);

    public static final Option<Optional<Integer>> DELETE = Options.optionalInteger(
            "delete",
            "For delete-d, the d. Without it, n to the power 2/3, at most n - 2. All subsets are used if they number no"
                    + " more than the replicates.",
            1);

    public static final Option<Optional<String>> CLUSTERS = Options.column(
            "clusters", "For delete-a-group, the column that names the groups to delete. Without it they are random.");

    public static final Option<Optional<String>> STRATA = Options.column(
            "strata",
            "For a survey, the column of its strata. The weight of a deleted unit goes to the rest of its stratum.");
    public static final Option<Integer> RANDOM_GROUPS = Options.integer(
            "random-groups", "For delete-a-group without clusters, how many groups to make of each sample.", 30, 2);

    public static final Option<IntervalCentre> CENTRE =
            Options.choice("centre", "The middle of the t interval.", IntervalCentre.ESTIMATE);

    public static final List<Option<?>> ALL =
            List.of(STATISTIC, SCHEME, DELETE, CLUSTERS, STRATA, RANDOM_GROUPS, CENTRE, IntervalOptions.INTERVAL);

    private static final When DELETES_SUBSETS = has(SCHEME, JackknifeScheme.DELETE_D);
    private static final When DEALS_GROUPS = has(SCHEME, JackknifeScheme.DELETE_A_GROUP)
            .and(isSet(CLUSTERS).negate())
            .and(isSet(DesignOptions.REPLICATE_WEIGHTS).negate());
    private static final When DELETES_UNITS = has(SCHEME, JackknifeScheme.DELETE_1, JackknifeScheme.DELETE_A_GROUP);

    public static final Applicability APPLICABILITY = StatisticOptions.ofEstimates(STATISTIC)
            .only(DELETES_SUBSETS, DELETE, RunOptions.FIRST_REPLICATE)
            .only(
                    DELETES_UNITS.or(isSet(HypothesisOptions.PAIRS)),
                    "to the schemes 'delete-1' and 'delete-a-group', or to pairs",
                    StatisticOptions.SAMPLES)
            .and(DesignOptions.ofAll(STRATA, CLUSTERS))
            .only(DELETES_UNITS, DesignOptions.SAMPLING_WEIGHTS, STRATA)
            .only(
                    has(SCHEME, JackknifeScheme.DELETE_A_GROUP).or(isSet(DesignOptions.SAMPLING_WEIGHTS)),
                    "to the scheme 'delete-a-group', and to a survey",
                    CLUSTERS)
            .only(
                    isSet(DesignOptions.COUNTS).negate(),
                    "without option " + DesignOptions.COUNTS + ", though Bootstrap takes both",
                    STRATA)
            .only(isSet(CLUSTERS).or(isSet(STRATA)).negate(), "without clusters and strata", DesignOptions.ORDER_BY)
            .without(DesignOptions.REPLICATE_WEIGHTS, CENTRE)
            .only(DEALS_GROUPS.negate(), "where no random groups are made", DesignOptions.POPULATION_SIZE)
            .only(DEALS_GROUPS, "to the scheme 'delete-a-group' without clusters", RANDOM_GROUPS)
            .idleUnless(DELETES_SUBSETS, RunOptions.REPLICATES)
            .idleUnless(DELETES_SUBSETS.or(DEALS_GROUPS), RunOptions.SEED);

    private JackknifeOptions() {}
}
