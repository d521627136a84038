package org.redraw.knime.dialog;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.redraw.engine.option.Option;

/** Rewords the engine's messages, which name an option by its key, for a user who sees only the dialog. */
public final class DialogWords {
    /** Only after the word "option": a column may have the name of a key. */
    private static final Pattern OPTIONS = Pattern.compile("\\b[Oo]ptions? '[a-z-]+'((, | and | or )'[a-z-]+')*");

    private static final Pattern KEY = Pattern.compile("'([a-z-]+)'");

    private final Map<String, String> titles;

    public DialogWords(List<Option<?>> options, NodeParameters parameters) {
        titles = DialogField.of(options, parameters).stream()
                .collect(Collectors.toMap(
                        field -> field.option().key(),
                        field -> field.field().getAnnotation(Widget.class).title()));
    }

    public String reword(String message) {
        return OPTIONS.matcher(message).replaceAll(options -> Matcher.quoteReplacement(withTitles(options.group())));
    }

    private String withTitles(String options) {
        return KEY.matcher(options)
                .replaceAll(
                        key -> Matcher.quoteReplacement("'" + titles.getOrDefault(key.group(1), key.group(1)) + "'"));
    }
}
