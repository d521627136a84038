package org.redraw.cli.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a file as UTF-8, or as windows-1252 if its first letter beyond ASCII is not UTF-8. */
final class EncodingGuess extends Reader {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int LONGEST_SEQUENCE = 4;

    /** Western words have a few accents in a row at most, where other scripts have nothing else. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\x00-\\x7f]{4}");

    private final BufferedInputStream bytes;
    private @Nullable Reader decided;
    private boolean western;

    EncodingGuess(BufferedInputStream bytes) {
        this.bytes = bytes;
    }

    boolean isWestern() {
        return western;
    }

    /** Whether a cell beyond ASCII that was read as windows-1252 is more likely in another encoding. */
    static boolean seemsMisread(String cell) {
        return OTHER_SCRIPT.matcher(cell).find() || isUtf8(cell.getBytes(WESTERN), cell.length());
    }

    /** Whether the letters that start before a position are UTF-8. */
    private static boolean isUtf8(byte[] text, int before) {
        ByteBuffer in = ByteBuffer.wrap(text);
        StandardCharsets.UTF_8.newDecoder().decode(in, CharBuffer.allocate(text.length + 1), true);
        return in.position() >= before;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (decided != null) {
            return decided.read(into, offset, length);
        }
        bytes.mark(length + LONGEST_SEQUENCE);
        byte[] next = bytes.readNBytes(length + LONGEST_SEQUENCE);
        bytes.reset();
        int ascii = 0;
        for (; ascii < Math.min(length, next.length) && next[ascii] >= 0; ascii++) {
            into[offset + ascii] = (char) next[ascii];
        }
        bytes.skipNBytes(ascii);
        if (ascii > 0 || length == 0) {
            return ascii;
        }
        western = next.length > 0 && !isUtf8(next, 1);
        decided = Decoding.reader(bytes, western ? WESTERN : StandardCharsets.UTF_8);
        return decided.read(into, offset, length);
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
