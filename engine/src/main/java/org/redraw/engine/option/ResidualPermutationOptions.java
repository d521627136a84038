package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;

import java.util.List;
import java.util.stream.Stream;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.choice.ConditionalRegion;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.Reduction;
import org.redraw.engine.choice.ResidualScheme;

/** The options of residual permutation, beside {@link ModelOptions}, {@link TargetOptions} and {@link RunOptions}. */
public final class ResidualPermutationOptions {
    public static final Option<ResidualScheme> SCHEME =
            Options.choice("scheme", "How the residuals are rearranged.", ResidualScheme.PERMUTATION);

    public static final Option<Boolean> CORRECT_VARIANCE = Options.flag(
            "correct-variance",
            "For permutation and with-replacement, whether to make up for the variance that fitting the other columns"
                    + " takes away.",
            false);

    /** Regions, and the interval types of the other analyses. */
    public static final Option<List<Choice>> INTERVALS = Options.choices(
            "interval",
            "The confidence sets to give; highest-density and joint need the scheme conditional. The joint one covers the stated contrasts if there are two or more, else all slopes. Any other is replaced by the scheme's own, with a note.",
            ConditionalRegion.EQUAL_TAILED,
            Stream.<Choice>concat(Stream.of(ConditionalRegion.values()), Stream.of(IntervalType.values()))
                    .toList());

    /** The same option, for a program that sets regions only. */
    public static final Option<List<ConditionalRegion>> INTERVAL = ofRegions();

    public static final Option<Reduction> REDUCE = Options.choice(
            "reduce", "For permutation and conditional, which extreme rows to remove first.", Reduction.NONE);

    public static final Option<Double> FENCE = Options.number(
            "fence",
            "For the automatic reduction, how many robust standard deviations from the robust fit a row may lie.",
            10,
            new Domain.Range(2, true, Double.POSITIVE_INFINITY, false));

    public static final Option<Integer> LOWEST =
            Options.integer("lowest", "For the reduction by counts, how many of the lowest residuals to remove.", 0, 0);

    public static final Option<Integer> HIGHEST = Options.integer(
            "highest", "For the reduction by counts, how many of the highest residuals to remove.", 0, 0);

    public static final List<Option<?>> ALL =
            List.of(SCHEME, CORRECT_VARIANCE, INTERVAL, REDUCE, FENCE, LOWEST, HIGHEST);

    public static final Applicability APPLICABILITY = RunOptions.APPLICABILITY
            .and(DesignOptions.ofCounts())
            .only(has(SCHEME, ResidualScheme.PERMUTATION, ResidualScheme.WITH_REPLACEMENT), CORRECT_VARIANCE)
            .only(has(SCHEME, ResidualScheme.PERMUTATION, ResidualScheme.CONDITIONAL), REDUCE)
            .only(has(REDUCE, Reduction.AUTOMATIC), "to the reduction 'automatic'", FENCE)
            .only(has(REDUCE, Reduction.COUNTS), "to the reduction 'counts'", LOWEST, HIGHEST);

    private ResidualPermutationOptions() {}

    @SuppressWarnings("unchecked") // such a program reads back only what it has set
    private static Option<List<ConditionalRegion>> ofRegions() {
        return (Option<List<ConditionalRegion>>) (Option<?>) INTERVALS;
    }
}
