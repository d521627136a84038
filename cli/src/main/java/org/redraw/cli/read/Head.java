package org.redraw.cli.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/** The start of a file, from which its layout is told. */
final class Head {
    private static final int MOST_LINES = 200;
    private static final int FEWEST_LINES = 12;
    private static final int AMPLE_LENGTH = 1 << 16;

    private Head() {}

    /** Keeps nothing of the line, however long it is. False at the end of the file. */
    static boolean skipLine(BufferedReader text) throws IOException {
        int c = text.read();
        boolean any = c >= 0;
        while (c >= 0 && c != '\n' && c != '\r') {
            c = text.read();
        }
        text.mark(1);
        if (c == '\r' && text.read() != '\n') {
            text.reset();
        }
        return any;
    }

    /** Whole lines, which follow so many others. */
    static String read(Reader source, int linesBefore) throws IOException {
        BoundedText text = new BoundedText(source);
        text.startRecord(linesBefore + 1);
        try {
            return lines(text, linesBefore);
        } catch (OutOfMemoryError exhausted) {
            throw text.exhausted(exhausted);
        }
    }

    private static String lines(BoundedText text, int linesBefore) throws IOException {
        StringBuilder head = new StringBuilder();
        int lines = 0;
        int previous = 0;
        while (lines < (head.length() < AMPLE_LENGTH ? MOST_LINES : FEWEST_LINES)
                || (previous != '\n' && previous != '\r')) {
            int c = text.read();
            if (c < 0) {
                break;
            }
            head.append((char) c);
            if (c == '\r' || (c == '\n' && previous != '\r')) {
                text.startRecord(linesBefore + ++lines + 1);
            }
            previous = c;
        }
        return head.toString();
    }
}
