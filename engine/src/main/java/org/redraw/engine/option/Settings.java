package org.redraw.engine.option;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.redraw.engine.InputException;

/** Immutable values for options; an option that is not set has its default. */
public final class Settings {
    private static final Settings DEFAULTS = new Settings(Map.of());

    private final Map<Option<?>, Object> values;

    private Settings(Map<Option<?>, Object> values) {
        this.values = values;
    }

    public static Settings defaults() {
        return DEFAULTS;
    }

    /** A copy with one value changed; a value outside the option's domain is refused. */
    public <T> Settings with(Option<T> option, T value) {
        Map<Option<?>, Object> changed = new LinkedHashMap<>(values);
        if (option.checked(value).equals(option.defaultValue())) {
            changed.remove(option);
        } else {
            changed.put(option, value instanceof List<?> list ? List.copyOf(list) : value);
        }
        return new Settings(changed);
    }

    /** A copy with one value read from its command-line form. */
    public <T> Settings withText(Option<T> option, String text) {
        return with(option, option.parse(text));
    }

    @SuppressWarnings("unchecked") // with() stores only a T under an Option<T>
    public <T> T get(Option<T> option) {
        return (T) values.getOrDefault(option, option.defaultValue());
    }

    /** The options whose value is not the default. */
    public Set<Option<?>> changed() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** Refuses options that would have no effect: ignoring one silently could pass off the wrong method as asked for. */
    public void refuseUnless(boolean applies, String condition, Option<?>... options) {
        for (Option<?> option : options) {
            if (!applies && values.containsKey(option)) {
                throw new InputException(
                        "Option " + option + " applies only " + condition + ". Change that, or leave it out.");
            }
        }
    }
}
