package org.redraw.cli.write;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps a spreadsheet from turning a label such as 007, 1-2 or SEPT2 into a number or a date. */
final class ConversionGuard {
    /** Such a label looks the same as a number. */
    private static final Pattern SHORT_INTEGER = Pattern.compile("0|-?[1-9]\\d{0,10}");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}++");
    private static final List<String> WORDS_OF_NUMBERS = List.of("", "e", "am", "pm");
    private static final int SHORTEST_MONTH = 3;
    private static final List<String> MONTHS = Stream.of("en", "de", "fr", "es", "it", "nl", "pt")
            .map(Locale::forLanguageTag)
            .flatMap(locale -> Arrays.stream(Month.values())
                    .map(month -> month.getDisplayName(TextStyle.FULL, locale).toLowerCase(Locale.ROOT)))
            .toList();

    private ConversionGuard() {}

    static String apply(String text) {
        boolean converts = !text.startsWith("'")
                && text.chars().anyMatch(Character::isDigit)
                && !SHORT_INTEGER.matcher(text).matches()
                && BETWEEN_WORDS.splitAsStream(text.toLowerCase(Locale.ROOT)).allMatch(ConversionGuard::isPartOfValue);
        return converts ? "'" + text : text;
    }

    private static boolean isPartOfValue(String word) {
        return WORDS_OF_NUMBERS.contains(word)
                || (word.length() >= SHORTEST_MONTH && MONTHS.stream().anyMatch(month -> month.startsWith(word)));
    }
}
