package org.redraw.cli.read;

import java.util.regex.Pattern;

/** What parts a number's whole from its fraction. The other mark, a space or an apostrophe may group thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final String NEUTRAL_GROUPING = " '\u2019\u00a0\u2009\u202f";

    private final char mark;
    private final String grouping;
    private final Pattern numeral;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        this.grouping = other + NEUTRAL_GROUPING;
        String grouped = "[1-9]\\d{0,2}([" + grouping + "])\\d{3}(\\1\\d{3}){0,9}([" + mark + "]\\d*)?";
        this.numeral = Pattern.compile("[+-]?" + grouped);
    }

    /** Whether the text is a finite number in this notation. */
    boolean reads(String text) {
        return isUngrouped(text) || (mayBeGrouped(text) && numeral.matcher(text).matches());
    }

    /** A text that this notation {@link #reads}, as Java spells it. */
    String plain(String text) {
        if (isUngrouped(text)) {
            return text.replace(mark, '.');
        }
        StringBuilder plain = new StringBuilder();
        text.chars().filter(c -> grouping.indexOf(c) < 0).forEach(c -> plain.append(c == mark ? '.' : (char) c));
        return plain.toString();
    }

    /** Spares nearly all cells the pattern: the first group of thousands has 1 to 3 digits, and the next has 3. */
    private boolean mayBeGrouped(String text) {
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        return end > start
                && end < text.length()
                && grouping.indexOf(text.charAt(end)) >= 0
                && afterDigits(text, end + 1) == end + 4;
    }

    private boolean isUngrouped(String text) {
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == mark) {
            int fraction = end + 1;
            end = afterDigits(text, fraction);
            digits += end - fraction;
        }
        if (digits == 0 || end == text.length()) {
            return digits > 0;
        }
        int exponent = afterSign(text, end + 1);
        return Character.toLowerCase(text.charAt(end)) == 'e'
                && exponent < text.length()
                && afterDigits(text, exponent) == text.length();
    }

    static int afterSign(String text, int from) {
        return from < text.length() && (text.charAt(from) == '-' || text.charAt(from) == '+') ? from + 1 : from;
    }

    static int afterDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
