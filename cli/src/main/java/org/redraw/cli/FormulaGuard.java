package org.redraw.cli;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running text as a formula, with an apostrophe before it. */
public final class FormulaGuard {
    /** Text that already has apostrophes gets one more, so that lifting the guard is never in doubt. */
    private static final Pattern FORMULA = Pattern.compile("'*+([\\t\\r]|\\s*+[-=+@\uff0d\uff1d\uff0b\uff20])");

    private static final Pattern SIGNED_NUMBER = Pattern.compile("'*+-\\d++(\\.\\d++)?");

    private FormulaGuard() {}

    public static String apply(String text) {
        return isDangerous(text) ? "'" + text : text;
    }

    /** Undoes {@link #apply}, so that one command's output can be the next one's input. */
    public static String lift(String cell) {
        return cell.startsWith("'") && isDangerous(cell) ? cell.substring(1) : cell;
    }

    private static boolean isDangerous(String text) {
        return FORMULA.matcher(text).lookingAt() && !SIGNED_NUMBER.matcher(text).matches();
    }
}
