package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;
import static org.redraw.engine.option.When.hasAny;
import static org.redraw.engine.option.When.isSet;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.Metric;

/** The options of Score Intervals, beside {@link RunOptions} and those of the design. */
public final class ScoreOptions {
    public static final Option<Optional<String>> TRUTH = Options.column(
            "truth", "The column with each row's true class or number. Without it, guessed from the columns' names.");

    public static final Option<Optional<String>> POSITIVE = Options.optional(
            "positive",
            "The class that high scores point to, and that precision, recall, specificity and F1 are of. Without it, the class that the scores' names give, or 1, true or yes; else every class in turn.",
            Domain.texts("a class"));

    public static final Option<List<String>> PREDICTIONS = Options.columns(
            "predictions",
            "One column for each model: its scores, probabilities, classes or numbers. Without it, guessed from the columns' names.");

    public static final Option<List<Metric>> METRIC = new Option<>(
            "metric",
            "What to measure. Without it, the AUC of scores, the accuracy of classes and the RMSE of numbers.",
            List.of(),
            Domain.oneOf(List.of(Metric.values())).several(0));

    public static final Option<Double> SPECIFICITY =
            Options.number("specificity", "The specificity at which the sensitivity is read.", 0.9, Options.OPEN_UNIT);

    public static final Option<Optional<Double>> THRESHOLD = Options.optional(
            "threshold",
            "For a metric of classes, the least score that predicts the positive class. Without it, 0.5 for probabilities.",
            Domain.numbers(Options.ANY));

    public static final Option<Boolean> AGAINST_REST = Options.flag(
            "against-rest",
            "Whether scores may set the positive class against several others, all taken as negative.",
            false);

    public static final Option<Optional<String>> REFERENCE = Options.optional(
            "reference",
            "The model to subtract from each of the others. Without it, all pairs are compared.",
            Domain.texts("a column of predictions"));

    public static final Option<Optional<String>> CLUSTERS = Options.column(
            "clusters", "The column that names the patient, passage or other unit that several rows belong to.");

    public static final Option<List<IntervalType>> INTERVAL = Options.choices(
            "interval",
            "The confidence intervals to give.",
            IntervalType.AUTOMATIC,
            List.of(
                    IntervalType.AUTOMATIC,
                    IntervalType.NORMAL,
                    IntervalType.BASIC,
                    IntervalType.PERCENTILE,
                    IntervalType.BC,
                    IntervalType.BCA));

    public static final List<Option<?>> ALL = List.of(
            TRUTH,
            POSITIVE,
            PREDICTIONS,
            METRIC,
            SPECIFICITY,
            THRESHOLD,
            AGAINST_REST,
            REFERENCE,
            CLUSTERS,
            BootstrapOptions.STRATA,
            DesignOptions.COUNTS,
            DesignOptions.SAMPLING_WEIGHTS,
            DesignOptions.POPULATION_SIZE,
            INTERVAL,
            StatisticOptions.ALTERNATIVE);

    public static final Applicability APPLICABILITY = RunOptions.APPLICABILITY
            .only(has(METRIC, Metric.SENSITIVITY_AT_SPECIFICITY), SPECIFICITY)
            .only(
                    hasAny(METRIC, Metric.class, metric -> metric.input() == Metric.Input.LABELS),
                    "to a metric of classes, such as 'f1'",
                    THRESHOLD)
            .only(
                    hasAny(METRIC, Metric.class, metric -> metric.input() == Metric.Input.NUMBERS)
                            .negate()
                            .or(hasAny(METRIC, Metric.class, metric -> metric.input() != Metric.Input.NUMBERS)),
                    "to a metric of scores or classes",
                    POSITIVE,
                    AGAINST_REST)
            .without(DesignOptions.SAMPLING_WEIGHTS, DesignOptions.COUNTS)
            .only(isSet(DesignOptions.SAMPLING_WEIGHTS), DesignOptions.POPULATION_SIZE);

    private ScoreOptions() {}
}
