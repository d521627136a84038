package org.redraw.engine.option;

import java.util.List;

/** The options that say what the regression analyses estimate and test, beside the coefficients. */
public final class TargetOptions {
    public static final Option<List<String>> FUNCTIONS = Options.names(
            "functions",
            "Contrasts and smooth functions of the coefficients, such as b1-b2 or -b1/(2*b2). b0 is the intercept and b1"
                    + " the next coefficient; a name works too, in square brackets unless it is a plain word. There are"
                    + " + - * / ^ exp log sqrt.",
            "a list of formulas, each stated once");

    public static final Option<Double> NULL_VALUE =
            Options.number("null-value", "The value that each p-value tests.", 0, Options.ANY);

    public static final List<Option<?>> ALL = List.of(FUNCTIONS, NULL_VALUE, StatisticOptions.ALTERNATIVE);

    private TargetOptions() {}
}
