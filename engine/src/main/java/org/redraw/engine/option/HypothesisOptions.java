package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;
import static org.redraw.engine.option.When.isSet;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.choice.TwoSidedRule;

/** The options that the permutation test and the bootstrap test share. */
public final class HypothesisOptions {
    public static final Option<Optional<String>> PAIRS = Options.column(
            "pairs", "With two samples, the column that matches each row to its partner; the differences are tested.");

    public static final Option<Optional<Double>> NULL_VALUE = Options.optional(
            "null-value",
            "The location, shift or statistic under the null hypothesis. Without it, 0; for a ratio, 1; for P(X > Y), 0.5.",
            Domain.numbers(Options.ANY));

    public static final Option<TwoSidedRule> TWO_SIDED =
            Options.choice("two-sided", "How a two-sided p-value is formed.", TwoSidedRule.DOUBLED);

    public static final Option<Optional<String>> CLUSTERS = Options.column(
            "clusters",
            "The column whose labels name the clusters, if rows were drawn or treated together. Whole clusters are then rearranged or resampled.");

    public static final List<Option<?>> ALL = List.of(PAIRS, CLUSTERS, NULL_VALUE, TWO_SIDED);

    private HypothesisOptions() {}

    static Applicability shared(Option<?> statistic) {
        When labels = has(statistic, Statistic.Trait.LABELS);
        When twoColumns = has(statistic, Statistic.Trait.TWO_COLUMNS).or(labels);
        When paired = isSet(PAIRS).or(isSet(StatisticOptions.WITH).and(twoColumns.negate()));
        return StatisticOptions.shared(statistic)
                .only(isSet(StatisticOptions.SAMPLES), PAIRS)
                .only(has(StatisticOptions.ALTERNATIVE, Alternative.TWO_SIDED), "to a two-sided test", TWO_SIDED)
                .only(
                        paired.negate(),
                        "to independent samples: pairs are compared by difference",
                        StatisticOptions.CONTRAST)
                .only(labels.negate(), "to statistics of numbers", PAIRS, StatisticOptions.CONTRAST)
                .without(CLUSTERS, DesignOptions.ORDER_BY)
                .idleUnless(
                        twoColumns
                                .and(labels.negate())
                                .or(isSet(StatisticOptions.SAMPLES).negate()),
                        StatisticOptions.WITH);
    }
}
