package org.redraw.knime.dialog;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.core.node.NodeSettingsRO;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.Option;

/** A look at saved settings before they are loaded. An absent or unreadable one counts as not set. */
public final class SavedValues {
    /** The key that every node has for its scheme. */
    static final String SCHEME = "scheme";

    private static final String ABSENT = "<absent>";

    private final NodeSettingsRO settings;

    SavedValues(NodeSettingsRO settings) {
        this.settings = settings;
    }

    public boolean isSet(Option<Optional<String>> column) {
        return Choices.isSet(Objects.requireNonNullElse(settings.getString(column.key(), ""), ""));
    }

    /** The scheme's word; empty for a node without one. */
    String scheme() {
        return Objects.requireNonNullElse(settings.getString(SCHEME, ""), "")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** Whether they were saved before the node had an option. */
    public boolean predates(Option<?> option) {
        return ABSENT.equals(settings.getString(option.key(), ABSENT));
    }

    /** Whether the choice, or one of the choices, passes the test. */
    public boolean has(Option<?> option, Predicate<Choice> test) {
        String[] entries = settings.getStringArray(option.key(), settings.getString(option.key(), ""));
        List<String> words = Stream.ofNullable(entries)
                .flatMap(Stream::of)
                .flatMap(entry -> Stream.of(Objects.toString(entry, "").split(",")))
                .map(word -> word.strip().toLowerCase(Locale.ROOT))
                .toList();
        return option.domain().choices().stream().filter(test).map(Choice::word).anyMatch(words::contains);
    }
}
