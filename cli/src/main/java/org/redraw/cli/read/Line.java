package org.redraw.cli.read;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;

/**
 * One record of the file, with tidied cells.
 *
 * @param number of the line on which it starts, counted from 1
 */
record Line(int number, List<String> cells) {
    private static final char FIRST_COMBINING_MARK = '\u0300';

    static Line of(int number, String[] fields) {
        String[] cells = new String[fields.length];
        Arrays.setAll(cells, field -> tidy(fields[field]));
        return new Line(number, Arrays.asList(cells));
    }

    /** Without what cannot be seen: padding at the ends, and the two ways to store an accent. */
    static String tidy(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        for (int i = start; i < end; i++) {
            if (text.charAt(i) >= FIRST_COMBINING_MARK) {
                return Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC);
            }
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char c) {
        // Besides white space: NUL, the end-of-file mark of DOS, a zero-width space and a stray byte-order mark.
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || c == 0
                || c == '\u001a'
                || c == '\u200b'
                || c == '\ufeff';
    }

    /** The number of cells up to the last one that is filled. */
    int extent() {
        int extent = cells.size();
        while (extent > 0 && cells.get(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }

    /** Whether the line is empty, or the code fence around a pasted table. */
    boolean isBlank() {
        return extent() == 0 || (cells.size() == 1 && cells.get(0).startsWith("```"));
    }

    boolean isComment() {
        return cells.get(0).startsWith("#");
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(Numerals::isNumber);
    }
}
