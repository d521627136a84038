package org.redraw.cli.read;

/** Pieces of messages. */
final class Wording {
    private static final int LONGEST_QUOTE = 60;

    private Wording() {}

    static String quoted(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
