package org.redraw.knime.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.Option;

/** What a user may ask of a node, or how the table is laid out. It decides which columns have to be named. */
public interface Question {
    /** A column that belongs to a question, and how to guess it. */
    record Role(Option<?> option, boolean needed, Function<ColumnGuess, Optional<String>> guess) {}

    List<Role> roles();

    /** Whether a statistic can answer the question. */
    default boolean offers(Choice statistic) {
        return true;
    }

    default Optional<Role> role(Option<?> option) {
        return roles().stream().filter(role -> role.option().equals(option)).findAny();
    }

    static Role needs(Option<Optional<String>> option, Function<ColumnGuess, Optional<String>> guess) {
        return new Role(option, true, guess);
    }

    static Role allows(Option<Optional<String>> option, Function<ColumnGuess, Optional<String>> guess) {
        return new Role(option, false, guess);
    }
}
