package org.redraw.knime.dialog;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redraw.engine.choice.Choice;

/** Rewords the engine's messages, which name options by key and choices by word, for a user who sees the dialog. */
public final class DialogWords {
    private static final Pattern QUOTED = Pattern.compile("'([a-z0-9-]+)'");
    private static final String LIST = QUOTED + "((, | and | or )" + QUOTED + ")*";

    /** Only after certain words, since a column may have the name of a key or of a choice. */
    private static final Pattern OPTIONS = Pattern.compile("\\b[Oo]ptions? " + LIST);

    private static final Pattern CHOICES = Pattern.compile(
            "(\\b([Ss]chemes?|statistics?|intervals?|form|layout|reduction|[Uu]se|such as|other than|rank by)|(?<=') (set )?to) "
                    + LIST);

    private final Map<String, String> optionTitles = new HashMap<>();
    private final Map<String, String> choiceTitles = new HashMap<>();

    public DialogWords(Dialog dialog) {
        for (DialogField field : dialog.fields()) {
            optionTitles.put(
                    field.option().key(), "'" + field.title() + "'" + (dialog.isAdvanced(field) ? " (advanced)" : ""));
            for (Choice choice : field.option().domain().choices()) {
                choiceTitles.putIfAbsent(choice.word(), "'" + field.title(choice) + "'");
            }
        }
    }

    public String reword(String message) {
        return replace(OPTIONS, optionTitles, replace(CHOICES, choiceTitles, message));
    }

    private static String replace(Pattern phrases, Map<String, String> titles, String message) {
        return phrases.matcher(message)
                .replaceAll(phrase -> Matcher.quoteReplacement(withTitles(phrase.group(), titles)));
    }

    private static String withTitles(String phrase, Map<String, String> titles) {
        return QUOTED.matcher(phrase)
                .replaceAll(word -> Matcher.quoteReplacement(titles.getOrDefault(word.group(1), word.group())));
    }
}
