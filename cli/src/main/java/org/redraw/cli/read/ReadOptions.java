package org.redraw.cli.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/**
 * What the user says about a file. Whatever is absent is detected.
 *
 * @param headerLine counted from 1; 0 if the file has no header
 * @param missingMarkers replace the usual spellings of a missing value
 * @param textColumns hold labels, whatever they look like
 */
public record ReadOptions(
        Optional<Charset> encoding,
        Optional<Character> separator,
        Optional<DecimalMark> decimalMark,
        Optional<Integer> headerLine,
        Optional<Integer> firstLine,
        Optional<Integer> lastLine,
        Optional<List<String>> missingMarkers,
        List<String> textColumns,
        Optional<String> rowId) {
    public static final ReadOptions DETECTED = new ReadOptions(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            Optional.empty());

    /** For a second file, whose lines are not the first one's. */
    public ReadOptions withAllLines() {
        return new ReadOptions(
                encoding,
                separator,
                decimalMark,
                headerLine.filter(line -> line == 0),
                Optional.empty(),
                Optional.empty(),
                missingMarkers,
                List.of(),
                rowId);
    }
}
