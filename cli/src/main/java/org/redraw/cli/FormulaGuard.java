package org.redraw.cli;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running text as a formula, with an apostrophe before it. */
public final class FormulaGuard {
    /** Text that already has apostrophes gets one more, so that lifting the guard is never in doubt. */
    private static final Pattern FORMULA = Pattern.compile("'*+([\\t\\r]|\\s*+[-=+@\uff0d\uff1d\uff0b\uff20])");

    private static final Pattern SIGNED_NUMBER = Pattern.compile("'*+-\\d++(\\.\\d++)?");

    /** A spreadsheet that expects another separator ignores the quotation marks, and starts a cell after each of these. */
    private static final String AFTER_BREAK = "(?<=[;\\t\\r\\n])";

    private static final String BEFORE_SIGN = "(?='*+[ \"]*+[-=+@\uff0d\uff1d\uff0b\uff20])";
    private static final Pattern PART = Pattern.compile(AFTER_BREAK + BEFORE_SIGN);
    private static final Pattern GUARDED_PART = Pattern.compile(AFTER_BREAK + "'" + BEFORE_SIGN);

    private FormulaGuard() {}

    public static String apply(String text) {
        String parts = hasParts(text) ? PART.matcher(text).replaceAll("'") : text;
        return isDangerous(parts) ? "'" + parts : parts;
    }

    /** Undoes {@link #apply}, so that one command's output can be the next one's input. */
    public static String lift(String cell) {
        if (cell.indexOf('\'') < 0) {
            return cell;
        }
        return GUARDED_PART
                .matcher(cell.startsWith("'") && isDangerous(cell) ? cell.substring(1) : cell)
                .replaceAll("");
    }

    private static boolean hasParts(String text) {
        return text.chars().anyMatch(c -> c == ';' || c < ' ');
    }

    private static boolean isDangerous(String text) {
        return FORMULA.matcher(text).lookingAt() && !SIGNED_NUMBER.matcher(text).matches();
    }
}
