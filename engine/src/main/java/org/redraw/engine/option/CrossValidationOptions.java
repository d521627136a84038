package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.ErrorMetric;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.choice.ValidationScheme;

/** The options of cross-validation, beside {@link ModelOptions} and {@link RunOptions}. */
public final class CrossValidationOptions {
    public static final Option<ValidationScheme> SCHEME =
            Options.choice("scheme", "How rows are held out.", ValidationScheme.K_FOLD);

    public static final Option<List<ErrorMetric>> METRIC = Options.choices(
            "metric",
            "How predictions are scored. With mse alone, other models than least squares also get their own: auc and brier, deviance, quantile-loss, or mae.",
            ErrorMetric.MSE,
            List.of(ErrorMetric.values()));

    public static final Option<Integer> FOLDS =
            Options.integer("folds", "For k-fold, repeated, grouped and rolling-origin, the number of folds.", 10, 2);

    public static final Option<Integer> REPEATS =
            Options.integer("repeats", "For repeated, how often the folds are drawn anew.", 10, 2, 10_000);

    public static final Option<Optional<String>> CLUSTERS =
            Options.column("clusters", "For grouped, the column whose equal values stay in one fold.");

    public static final Option<Double> TEST_FRACTION = Options.number(
            "test-fraction", "For Monte Carlo, the share of rows held out in each replicate.", 0.2, Options.OPEN_UNIT);

    public static final Option<Optional<Integer>> HORIZON = Options.optionalInteger(
            "horizon",
            "For rolling-origin, the successive times that each fold tests. Without it, the folds share the later half.",
            1);
    public static final Option<Integer> GAP = Options.integer(
            "gap",
            "For rolling-origin, the times that are skipped between a fold's training rows and its test rows.",
            0,
            0);
    public static final Option<Optional<Integer>> WINDOW = Options.optionalInteger(
            "window",
            "For rolling-origin, how many of the latest times each fold trains on. Without it, all earlier ones.",
            1);

    public static final Option<Optional<String>> STRATA = Options.column(
            "strata", "For k-fold, repeated and grouped, a column whose values every fold gets in the same shares.");
    public static final Option<Boolean> STRATIFY = Options.flag(
            "stratify",
            "For logistic without strata, whether every fold gets the same share of the positive rows.",
            true);
    public static final Option<Double> THRESHOLD = Options.number(
            "threshold",
            "For metrics of classes, the chance from which a row is predicted to be positive.",
            0.5,
            Options.OPEN_UNIT);

    public static final List<Option<?>> ALL = List.of(
            SCHEME,
            METRIC,
            FOLDS,
            REPEATS,
            CLUSTERS,
            TEST_FRACTION,
            HORIZON,
            GAP,
            WINDOW,
            STRATA,
            STRATIFY,
            THRESHOLD,
            ScoreOptions.SPECIFICITY,
            RegressionOptions.ABSORB,
            DesignOptions.COUNTS,
            DesignOptions.SAMPLING_WEIGHTS,
            DesignOptions.ORDER_BY,
            IntervalOptions.INTERVAL);

    private static final When DEALS =
            has(SCHEME, ValidationScheme.K_FOLD, ValidationScheme.REPEATED, ValidationScheme.GROUPED);
    private static final When ROLLS = has(SCHEME, ValidationScheme.ROLLING_ORIGIN);

    public static final Applicability APPLICABILITY = RunOptions.APPLICABILITY
            .and(FitterOptions.APPLICABILITY)
            .only(
                    has(
                            SCHEME,
                            ValidationScheme.K_FOLD,
                            ValidationScheme.REPEATED,
                            ValidationScheme.GROUPED,
                            ValidationScheme.ROLLING_ORIGIN),
                    FOLDS)
            .only(has(SCHEME, ValidationScheme.REPEATED), REPEATS)
            .only(has(SCHEME, ValidationScheme.GROUPED), CLUSTERS)
            .only(has(SCHEME, ValidationScheme.MONTE_CARLO), TEST_FRACTION)
            .only(ROLLS, HORIZON, GAP, WINDOW)
            .only(DEALS, STRATA, STRATIFY)
            .only(
                    has(FitterOptions.MODEL, ModelType.LOGISTIC)
                            .and(When.isSet(STRATA).negate()),
                    "to the model 'logistic', without option " + STRATA,
                    STRATIFY)
            .only(When.hasAny(METRIC, ErrorMetric.class, ErrorMetric::isOfClasses), THRESHOLD)
            .only(has(METRIC, ErrorMetric.SENSITIVITY_AT_SPECIFICITY), ScoreOptions.SPECIFICITY)
            .without(DesignOptions.SAMPLING_WEIGHTS, DesignOptions.COUNTS)
            .only(
                    has(
                            SCHEME,
                            ValidationScheme.MONTE_CARLO,
                            ValidationScheme.BOOTSTRAP_632,
                            ValidationScheme.BOOTSTRAP_632_PLUS,
                            ValidationScheme.OPTIMISM),
                    RunOptions.REPLICATES)
            .only(
                    has(
                            SCHEME,
                            ValidationScheme.MONTE_CARLO,
                            ValidationScheme.BOOTSTRAP_632,
                            ValidationScheme.BOOTSTRAP_632_PLUS),
                    RunOptions.FIRST_REPLICATE)
            .idleUnless(
                    has(SCHEME, ValidationScheme.LEAVE_ONE_OUT, ValidationScheme.ROLLING_ORIGIN)
                            .negate(),
                    RunOptions.SEED);

    private CrossValidationOptions() {}
}
