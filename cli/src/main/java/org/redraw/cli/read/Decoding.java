package org.redraw.cli.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.InputException;

/** Turns a file's bytes into characters.  */
record Decoding(Reader reader, Charset charset) {
    /** Stands for bytes that the encoding does not have, so that the error can name their line. */
    static final char UNDECODABLE = '\uffff';

    private static final int SAMPLE_BYTES = 64;

    /** UTF-32's little-endian mark starts with UTF-16's, so it comes first. */
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "PK\3\4", "a workbook or a zip archive. Save the sheet as CSV, or unpack the archive",
            "\u00d0\u00cf\21\u00e0", "an Excel workbook. Save the sheet as CSV",
            "\37\u008b", "compressed with gzip. Unpack it, or pipe it in and give - as the file",
            "PAR1\25", "in the Parquet format. Export it as CSV");

    static Decoding of(InputStream bytes, Optional<Charset> stated) throws IOException {
        BufferedInputStream stream = new BufferedInputStream(bytes);
        stream.mark(SAMPLE_BYTES);
        String start = latin1(stream.readNBytes(SAMPLE_BYTES));
        stream.reset();
        OTHER_FORMATS.forEach((signature, advice) -> {
            if (start.startsWith(signature)) {
                throw new InputException("The file is " + advice + ".");
            }
        });
        Optional<Charset> marked =
                MARKED.stream().filter(each -> start.startsWith(mark(each))).findFirst();
        stream.readNBytes(marked.map(each -> mark(each).length()).orElse(0));
        Charset charset = marked.or(() -> stated).orElseGet(() -> unmarked(start));
        boolean open = marked.isEmpty() && stated.isEmpty() && charset.equals(StandardCharsets.UTF_8);
        return new Decoding(open ? new EncodingGuess(stream) : reader(stream, charset), charset);
    }

    static Reader reader(InputStream bytes, Charset charset) {
        return new InputStreamReader(
                bytes,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNDECODABLE)));
    }

    /** Refuses a line that the encoding does not explain. Returns its first cell that rests on a guessed code page. */
    Optional<String> check(Line line) {
        boolean guessed = reader instanceof EncodingGuess guess && guess.isWestern();
        Optional<String> first = Optional.empty();
        for (String cell : line.cells()) {
            boolean restsOnGuess = guessed && cell.chars().anyMatch(c -> c > Byte.MAX_VALUE);
            if (cell.indexOf(UNDECODABLE) >= 0 || (restsOnGuess && EncodingGuess.seemsMisread(cell))) {
                throw new InputException(
                        "Line " + line.number() + " is not " + (guessed ? EncodingGuess.WESTERN : charset) + " text"
                                + (guessed ? ", nor is the file UTF-8: " : ": ")
                                + Wording.quoted(cell.replace(UNDECODABLE, '?'))
                                + ". Save the file as UTF-8, or name its encoding, as in --encoding windows-1251.");
            }
            first = restsOnGuess && first.isEmpty() ? Optional.of(cell) : first;
        }
        return first;
    }

    /** In UTF-16, every other byte of digits and separators is zero. */
    private static Charset unmarked(String start) {
        int even = zeros(start, 0);
        int odd = zeros(start, 1);
        if (Math.abs(even - odd) <= start.length() / 4) {
            return StandardCharsets.UTF_8;
        }
        return even > odd ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static int zeros(String bytes, int parity) {
        return IntStream.range(0, bytes.length())
                .map(i -> i % 2 == parity && bytes.charAt(i) == 0 ? 1 : 0)
                .sum();
    }

    private static String mark(Charset charset) {
        return latin1("\ufeff".getBytes(charset));
    }

    private static String latin1(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
