package org.redraw.engine.option;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.ModelType;

/** The options that say which kind of model is fitted to the columns of {@link ModelOptions}. */
public final class FitterOptions {
    public static final Option<ModelType> MODEL =
            Options.choice("model", "What the model predicts, and how it is fitted.", ModelType.LINEAR);
    public static final Option<Optional<String>> POSITIVE = Options.optional(
            "positive",
            "For logistic, the response's value whose chance is modelled; all others count against it. Without it, 1, true or yes, or else the later of two values.",
            Domain.texts("a value of the response"));
    public static final Option<Optional<String>> EXPOSURE = Options.column(
            "exposure", "For poisson, the column of the time or size over which each row's count arose.");
    public static final Option<Double> QUANTILE = Options.number(
            "quantile", "For the model quantile, the share of the responses below the fit.", 0.5, Options.OPEN_UNIT);
    public static final Option<Boolean> FIRTH = Options.flag(
            "firth",
            "For logistic and poisson, whether Firth's penalty is added. It reduces the bias of small samples, and keeps the coefficients finite where a predictor separates the outcomes.",
            false);

    public static final Option<List<String>> MEDIATOR = Options.columns(
            "mediator",
            "Numeric columns through which the predictors may act. Each predictor's effect is then split into an indirect and a direct one.");

    /** Those of any analysis that fits a model; the regressions add {@link #MEDIATOR}. */
    public static final List<Option<?>> ALL = List.of(MODEL, POSITIVE, EXPOSURE, QUANTILE, FIRTH);

    private static final When IS_LINEAR = When.has(MODEL, ModelType.LINEAR);

    /** Whether one least-squares fit gives every result. Else a regression refits for each replicate. */
    public static final When IS_LEAST_SQUARES =
            IS_LINEAR.and(When.isSet(MEDIATOR).negate());

    static final String WITH_LEAST_SQUARES = "to the model 'linear' without option " + MEDIATOR;

    public static final Applicability APPLICABILITY = Applicability.ALWAYS
            .only(When.has(MODEL, ModelType.LOGISTIC), POSITIVE)
            .only(When.has(MODEL, ModelType.POISSON), EXPOSURE)
            .only(When.has(MODEL, ModelType.QUANTILE), QUANTILE)
            .only(When.hasAny(MODEL, ModelType.class, ModelType::hasLink), FIRTH);

    static final Applicability OF_REGRESSIONS =
            APPLICABILITY.only(IS_LINEAR, MEDIATOR).without(MEDIATOR, TargetOptions.FUNCTIONS);

    private FitterOptions() {}
}
