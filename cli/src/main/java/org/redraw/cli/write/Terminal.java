package org.redraw.cli.write;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Help.Ansi;

/** Text as a terminal shows it. */
public final class Terminal {
    /** Control characters, line separators, and the marks that reverse the direction of what follows. */
    private static final Pattern CONTROL =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202a}-\\x{202e}\\x{2066}-\\x{2069}]");

    private Terminal() {}

    /** One line in which users' text cannot move the cursor or change colours. */
    public static String inert(String text) {
        return CONTROL.matcher(text).replaceAll(control -> {
            char c = control.group().charAt(0);
            return c == '\n' || c == '\r' || c == '\t'
                    ? " "
                    : "\\\\u" + HexFormat.of().toHexDigits(c);
        });
    }

    /** The cells that the text fills: two for each East Asian character. */
    static int width(String text) {
        return text.chars().allMatch(c -> c < 0x80)
                ? text.length()
                : Ansi.OFF.text(text).getCJKAdjustedLength();
    }

    /** A paragraph that hangs from its lead. */
    static List<String> wrapped(String lead, String text, int width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(lead);
        int indent = lead.length();
        for (String word : text.split(" ", -1)) {
            if (line.length() > indent && line.length() + word.length() > width) {
                lines.add(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(indent));
            }
            line.append(word).append(' ');
        }
        lines.add(line.toString().stripTrailing());
        return lines;
    }
}
