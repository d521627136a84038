package org.redraw.cli.read;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.redraw.engine.InputException;

/** Refuses a record as soon as it is too long, which is before it fills the heap. */
final class BoundedText extends FilterReader {
    static final int LONGEST_RECORD = 20_000_000;
    static final int MOST_COLUMNS = 1_000_000;

    private static final int HEAP_PER_CHARACTER = 32;

    private int line = 1;
    private long length;

    BoundedText(Reader text) {
        super(text);
    }

    void startRecord(int number) {
        line = number;
        length = 0;
    }

    @Override
    public int read() throws IOException {
        count(1);
        return super.read();
    }

    @Override
    public int read(char[] into, int offset, int wanted) throws IOException {
        int read = super.read(into, offset, wanted);
        count(read);
        return read;
    }

    private void count(int characters) {
        length += characters;
        if (length > LONGEST_RECORD) {
            throw tooLong("the limit of " + LONGEST_RECORD + " characters");
        }
    }

    /** A small heap can run out before the limit. If this record is not to blame, the error stays what it is. */
    InputException exhausted(OutOfMemoryError error) {
        if (length < Runtime.getRuntime().maxMemory() / HEAP_PER_CHARACTER) {
            throw error;
        }
        return tooLong("what fits in Java's memory");
    }

    private InputException tooLong(String bound) {
        return new InputException("The row that starts on line " + line + " runs on beyond " + bound
                + ". Look for a quotation mark that is never closed, or for missing line ends.");
    }
}
