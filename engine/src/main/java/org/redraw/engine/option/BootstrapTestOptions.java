package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;
import static org.redraw.engine.option.When.isSet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.choice.NullScheme;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.choice.TestForm;

/**
 * The options of the bootstrap test, beside {@link StatisticOptions}, {@link HypothesisOptions} and {@link RunOptions}.
 */
public final class BootstrapTestOptions {
    public static final Option<Statistic> STATISTIC = Options.choice(
            "statistic",
            "What to test; t is short for the studentized mean.",
            Statistic.MEAN,
            Stream.concat(
                            Statistic.estimators().stream().filter(each -> !each.is(Statistic.Trait.LABELS)),
                            Stream.of(Statistic.T))
                    .toList());

    public static final Option<NullScheme> SCHEME =
            Options.choice("scheme", "How the data are made to obey the null hypothesis.", NullScheme.SHIFTED);

    public static final Option<TestForm> FORM =
            Options.choice("form", "Whether the statistic is divided by its standard error.", TestForm.STUDENTIZED);

    public static final Option<Integer> INNER_REPLICATES = BootstrapOptions.INNER_REPLICATES;

    public static final Option<Optional<String>> STRATA = BootstrapOptions.STRATA;

    public static final List<Option<?>> ALL =
            List.of(STATISTIC, SCHEME, FORM, INNER_REPLICATES, IntervalOptions.INTERVAL, STRATA);

    private static final When IS_SURVEY = isSet(DesignOptions.SAMPLING_WEIGHTS);

    public static final Applicability APPLICABILITY = HypothesisOptions.shared(STATISTIC)
            .and(DesignOptions.ofAll(STRATA, HypothesisOptions.CLUSTERS))
            .without(DesignOptions.SAMPLING_WEIGHTS, FORM, INNER_REPLICATES, HypothesisOptions.TWO_SIDED)
            .only(
                    IS_SURVEY
                            .or(isSet(HypothesisOptions.CLUSTERS))
                            .or(isSet(STRATA))
                            .or(isSet(DesignOptions.COUNTS))
                            .negate(),
                    "to single rows, without clusters, strata, counts or weights",
                    SCHEME)
            .only(has(STATISTIC, Statistic.T).negate(), "to statistics other than 't'", FORM)
            .only(has(FORM, TestForm.STUDENTIZED), INNER_REPLICATES)
            .only(
                    has(SCHEME, NullScheme.SHIFTED)
                            .or(has(STATISTIC, Statistic.Trait.LOCATION)
                                    .or(has(STATISTIC, Statistic.T))
                                    .and(has(StatisticOptions.CONTRAST, Contrast.DIFFERENCE))),
                    "to the scheme 'shifted', or to a difference of locations",
                    HypothesisOptions.NULL_VALUE)
            .idleUnless(has(STATISTIC, Statistic.T).negate(), INNER_REPLICATES, StatisticOptions.CONTRAST)
            .idleUnless(
                    isSet(StatisticOptions.SAMPLES)
                            .and(isSet(HypothesisOptions.PAIRS).negate()),
                    SCHEME);

    private BootstrapTestOptions() {}
}
