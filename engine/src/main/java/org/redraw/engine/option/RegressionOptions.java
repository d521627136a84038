package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;
import static org.redraw.engine.option.When.isSet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.choice.Choice;

/** How the rows of a regression were collected, and the effects that get no coefficients. */
public final class RegressionOptions {
    public static final Option<List<String>> ABSORB = Options.columns(
            "absorb",
            "Columns whose levels each get a fixed effect, without a column or a result row. They may be the clusters too.");

    public static final Option<Optional<String>> SECOND_CLUSTERS = Options.column(
            "second-clusters",
            "For wild-cluster and delete-a-cluster, a second column of clusters that crosses the first, as years do firms.");

    public static final Option<Optional<String>> STRATA =
            Options.column("strata", "For a survey, the column whose equal values form a stratum.");

    /** Those of an analysis that has clusters. */
    static final List<Option<?>> OF_CLUSTERS = Stream.concat(
                    Stream.of(SECOND_CLUSTERS, STRATA), DesignOptions.SURVEY.stream())
            .toList();

    private RegressionOptions() {}

    /** Whether the rows are a survey's. Sampling weights make them so, whatever the scheme. */
    public static boolean isSurvey(Settings settings) {
        return RegressionBootstrapOptions.IS_SURVEY.holds(settings)
                || RegressionJackknifeOptions.IS_SURVEY.holds(settings);
    }

    /** The rules of an analysis that has surveys and clusters. */
    static Applicability rules(When survey, When clustered, Choice crossing, Option<?> scheme, Option<?> clusters) {
        When weighted = isSet(DesignOptions.SAMPLING_WEIGHTS);
        return DesignOptions.ofAll(STRATA, clusters)
                .only(clustered.or(survey), "to the schemes for clusters and surveys", clusters)
                .only(survey, "to a survey, which option " + DesignOptions.SAMPLING_WEIGHTS + " declares", STRATA)
                .only(survey.negate(), "outside surveys", DesignOptions.COUNTS, DesignOptions.ORDER_BY)
                .only(clustered.negate(), "to schemes that take the rows as independent", DesignOptions.ORDER_BY)
                .only(
                        has(scheme, crossing).and(weighted.negate()),
                        "to the scheme '" + crossing.word() + "', outside surveys",
                        SECOND_CLUSTERS);
    }
}
