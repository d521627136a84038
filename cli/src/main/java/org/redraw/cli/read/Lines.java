package org.redraw.cli.read;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.InputException;

/** Splits text into records, and knows the line on which each starts. */
final class Lines {
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final BoundedText text;
    private final int linesBefore;

    Lines(Reader text, char separator, int linesBefore) throws IOException {
        this.text = new BoundedText(text);
        this.parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(this.text);
        this.records = parser.iterator();
        this.linesBefore = linesBefore;
    }

    /** The number of the line on which the next record starts. */
    int position() {
        return Math.toIntExact(linesBefore + parser.getCurrentLineNumber() + 1);
    }

    /** Null at the end, and past the last line that is wanted. */
    @Nullable
    Line next(int lastLine) throws IOException {
        int number = position();
        text.startRecord(number);
        try {
            return number <= lastLine && records.hasNext() ? line(number, records.next()) : null;
        } catch (OutOfMemoryError exhausted) {
            throw text.exhausted(exhausted);
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new InputException(
                        "Line " + number + " opens a quotation mark that does not close at the end of its cell. Put the"
                                + " whole cell in quotation marks, and double those inside it.",
                        e);
            }
            throw e.getCause();
        }
    }

    private static Line line(int number, CSVRecord record) {
        if (record.size() > BoundedText.MOST_COLUMNS) {
            throw new InputException(
                    "Line " + number + " has " + record.size() + " cells, and at most " + BoundedText.MOST_COLUMNS
                            + " columns can be read. Check its line ends, or put the values below each other.");
        }
        return Line.of(number, record.values());
    }
}
