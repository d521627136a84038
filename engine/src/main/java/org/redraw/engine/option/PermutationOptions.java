package org.redraw.engine.option;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
                    .filter(each -> each != Statistic.RATIO_OF_MEANS && each != Statistic.WEIGHTED_MEAN)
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

    public static final List<Option<?>> ALL = List.of(STATISTIC, STRATA, ENUMERATE, SHIFT_INTERVAL);

    private PermutationOptions() {}
}
