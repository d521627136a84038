package org.redraw.engine.option;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.Choice;

/** Makes options, one method for each kind of value. */
final class Options {
    static final Domain.Range OPEN_UNIT = new Domain.Range(0, false, 1, false);
    static final Domain.Range POSITIVE = new Domain.Range(0, false, Double.POSITIVE_INFINITY, false);

    static final Domain.Range ANY = new Domain.Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    private Options() {}

    static Option<Integer> integer(String key, String description, int standard, int min, int max) {
        return new Option<>(key, description, standard, Domain.integers(min, max));
    }

    static Option<Integer> integer(String key, String description, int standard, int min) {
        return integer(key, description, standard, min, Integer.MAX_VALUE);
    }

    static Option<Optional<Integer>> optionalInteger(String key, String description, int min) {
        return optional(key, description, Domain.integers(min, Integer.MAX_VALUE));
    }

    static Option<Double> number(String key, String description, double standard, Domain.Range range) {
        return new Option<>(key, description, standard, Domain.numbers(range));
    }

    static Option<Boolean> flag(String key, String description, boolean standard) {
        return new Option<>(key, description, standard, Domain.booleans());
    }

    static <C extends Enum<C> & Choice> Option<C> choice(String key, String description, C standard) {
        return choice(
                key, description, standard, List.of(standard.getDeclaringClass().getEnumConstants()));
    }

    static <C extends Choice> Option<C> choice(String key, String description, C standard, List<C> choices) {
        return new Option<>(key, description, standard, Domain.oneOf(choices));
    }

    static <C extends Choice> Option<List<C>> choices(String key, String description, C standard, List<C> choices) {
        return new Option<>(
                key, description, List.of(standard), Domain.oneOf(choices).several(1));
    }

    static Option<Optional<String>> column(String key, String description) {
        return optional(key, description, Domain.columns());
    }

    static Option<List<String>> columns(String key, String description) {
        return new Option<>(
                key, description, List.of(), Domain.columns().list("a list of columns, each named once", 0));
    }

    static Option<List<String>> names(String key, String description, String kind) {
        return new Option<>(key, description, List.of(), Domain.texts(kind).list(kind, 0));
    }

    static <T> Option<Optional<T>> optional(String key, String description, Domain<T> domain) {
        return new Option<>(key, description, Optional.empty(), domain.optional());
    }
}
