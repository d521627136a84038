package org.redraw.engine.option;

import java.util.List;
import java.util.Optional;

/** The options that state a linear model. */
public final class ModelOptions {
    public static final Option<Optional<String>> RESPONSE =
            Options.column("response", "The column to predict. It holds numbers, unless the model is logistic.");

    public static final Option<List<String>> PREDICTORS = Options.columns(
            "predictors",
            "The columns to predict from; text columns are factors. Without it, all numeric columns that have no other"
                    + " role.");

    public static final Option<List<String>> CATEGORICAL =
            Options.columns("categorical", "Predictors whose numbers are labels, so that they enter as factors.");

    public static final Option<List<String>> INTERACTIONS = Options.names(
            "interactions",
            "Products of columns to add to the predictors, each written as a:b.",
            "a list of products such as a:b");

    public static final Option<List<String>> REFERENCE = Options.names(
            "reference",
            "The levels that factors are compared with, each written as column=level. Without it, the first in sorted order.",
            "a list of levels such as column=level");

    public static final Option<Boolean> INTERCEPT =
            Options.flag("intercept", "Whether the model has a constant.", true);

    public static final Option<Optional<String>> WEIGHTS = Options.column(
            "weights", "The column of weights for weighted least squares. A row of weight 0 is left out.");

    public static final List<Option<?>> ALL =
            List.of(RESPONSE, PREDICTORS, CATEGORICAL, INTERACTIONS, REFERENCE, INTERCEPT, WEIGHTS);

    private ModelOptions() {}
}
