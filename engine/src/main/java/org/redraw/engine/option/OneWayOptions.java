package org.redraw.engine.option;

import static org.redraw.engine.option.When.has;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.OneWayScheme;

/** The options of the one-way array bootstrap, beside {@link ArrayOptions}. */
public final class OneWayOptions {
    public static final Option<Optional<String>> BLOCK =
            Options.column("block", "The column that names each value's block: its batch, plate or clinic.");
    public static final Option<OneWayScheme> SCHEME =
            Options.choice("scheme", "How a resample is drawn.", OneWayScheme.II);
    public static final Option<List<String>> PROBABILITIES = Options.names(
            "probabilities",
            "For the composite scheme, how often each scheme is picked, as in II=0.75,V=0.25. They add up to 1.",
            "a list such as II=0.75,V=0.25");

    public static final List<Option<?>> ALL = List.of(BLOCK, SCHEME, PROBABILITIES);

    public static final Applicability APPLICABILITY =
            ArrayOptions.APPLICABILITY.only(has(SCHEME, OneWayScheme.COMPOSITE), PROBABILITIES);

    private OneWayOptions() {}
}
