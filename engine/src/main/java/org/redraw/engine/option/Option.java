package org.redraw.engine.option;

import org.redraw.engine.InputException;

/**
 * One setting of an analysis: its name, default and valid values. Dialogs and commands map onto it.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    private final String key;
    private final String description;
    private final T defaultValue;
    private final Domain<T> domain;

    Option(String key, String description, T defaultValue, Domain<T> domain) {
        this.key = key;
        this.description = description;
        this.defaultValue = defaultValue;
        this.domain = domain;
    }

    /** The command line's flag without its dashes. It never changes. */
    public String key() {
        return key;
    }

    public String description() {
        return description;
    }

    public T defaultValue() {
        return defaultValue;
    }

    public Domain<T> domain() {
        return domain;
    }

    /** Reads a value as the command line writes it. A list is comma-separated, with {@code \,} for a comma. */
    public T parse(String text) {
        return checked(domain.parse(text).orElseThrow(() -> refusal("'" + text + "'")));
    }

    /** Returns the value if it is valid. */
    public T checked(T value) {
        if (!domain.contains(value)) {
            String text = domain.format(value);
            throw refusal(text.isEmpty() ? "empty" : text);
        }
        return value;
    }

    private InputException refusal(String given) {
        return new InputException("Option " + this + " must be " + domain.description() + ", not " + given + ".");
    }

    /** The key in quotes, as messages name the option. */
    @Override
    public String toString() {
        return "'" + key + "'";
    }
}
