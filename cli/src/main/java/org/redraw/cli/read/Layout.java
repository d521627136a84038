package org.redraw.cli.read;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.redraw.engine.InputException;

/**
 * How a file is laid out, as told from its first lines.
 *
 * @param headerLine 0 if there is no header
 * @param preamble the first line above the header that says something
 */
record Layout(char separator, int headerLine, Optional<Line> preamble) {
    /** Of two that fit equally well the earlier wins: commas also turn up in numbers and in prose. */
    private static final String SEPARATORS = "\t;|,";

    /** Splits nothing, for a single column of numbers with commas in them. */
    private static final char NO_SEPARATOR = '\u001f';

    /** Excel reads the separator from such a first line. */
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[\\r\\n]");

    /** The head starts at the header, if the user has named its line. */
    static Layout of(String head, ReadOptions options) throws IOException {
        Matcher declaration = DECLARATION.matcher(head);
        boolean declared = declaration.lookingAt();
        Optional<Character> stated = options.separator()
                .or(() -> declared ? Optional.of(declaration.group(1).charAt(0)) : Optional.empty());
        char separator = stated.isPresent() ? stated.get() : separator(head);
        if (options.headerLine().isPresent()) {
            return new Layout(separator, options.headerLine().get(), Optional.empty());
        }
        List<Line> lines = filledLines(head, separator).stream()
                .filter(line -> !declared || line.number() > 1)
                .toList();
        if (lines.isEmpty()) {
            return new Layout(separator, 1, Optional.empty());
        }
        int header = header(lines);
        return new Layout(
                separator, lines.get(header).number(), header > 0 ? Optional.of(lines.get(0)) : Optional.empty());
    }

    /** The rows below the header that are headers too. The head starts after so many lines of the file. */
    List<Line> furtherHeaders(String head, int skipped, MissingMarkers missing) throws IOException {
        return FurtherHeaders.among(
                filledLines(head, separator).stream()
                        .map(line -> new Line(line.number() + skipped, line.cells()))
                        .filter(line -> line.number() > headerLine)
                        .toList(),
                missing);
    }

    private static char separator(String head) throws IOException {
        if (isColumnOfNumbers(filledLines(head, NO_SEPARATOR))) {
            return NO_SEPARATOR;
        }
        char best = ',';
        long bestFit = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char candidate = SEPARATORS.charAt(i);
            List<Line> lines = head.indexOf(candidate) < 0 ? List.of() : filledLines(head, candidate);
            int fields = usualFields(lines);
            long fit =
                    lines.stream().filter(line -> line.cells().size() == fields).count();
            if (fields > 1 && fit > bestFit) {
                best = candidate;
                bestFit = fit;
            }
        }
        return best;
    }

    /** Whether 4,17 is one number: no line with a comma is anything else, so the header names a single column. */
    private static boolean isColumnOfNumbers(List<Line> lines) {
        List<String> texts = lines.stream().map(line -> line.cells().get(0)).toList();
        List<String> withComma =
                texts.stream().filter(text -> text.contains(",")).toList();
        return !withComma.isEmpty()
                && !Numerals.isNumber(texts.get(0))
                && withComma.stream().map(Numerals::bare).allMatch(Numerals::isNumber);
    }

    /** The index of the header: the first line that is as wide as the table, unless that one holds data. */
    private static int header(List<Line> lines) {
        int fields = usualFields(lines);
        int width = lines.stream()
                .filter(line -> line.cells().size() == fields)
                .mapToInt(Line::extent)
                .max()
                .orElseThrow();
        int first = 0;
        while (first + 1 < lines.size() && mayBePreamble(lines.get(first), lines.get(first + 1), width)) {
            first++;
        }
        if (lines.get(first).hasNumber()) {
            // The header may lack its last name, or be written as a comment.
            for (int above = first - 1; above >= 0; above--) {
                Line line = lines.get(above);
                if (!line.hasNumber() && line.extent() >= lines.get(first).extent() - 1) {
                    return above;
                }
            }
        }
        return first;
    }

    private static boolean mayBePreamble(Line line, Line next, int width) {
        boolean standsApart = width == 1 && next.number() > line.number() + 1;
        return !Numerals.isNumber(line.cells().get(0)) && (line.isComment() || line.extent() < width || standsApart);
    }

    private static int usualFields(List<Line> lines) {
        Map<Integer, Long> frequencies = lines.stream()
                .collect(Collectors.groupingBy(line -> line.cells().size(), Collectors.counting()));
        return frequencies.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static List<Line> filledLines(String head, char separator) throws IOException {
        List<Line> filled = new ArrayList<>();
        Lines lines = new Lines(new StringReader(head), separator, 0);
        try {
            for (Line line = lines.next(Integer.MAX_VALUE); line != null; line = lines.next(Integer.MAX_VALUE)) {
                if (!line.isBlank()) {
                    filled.add(line);
                }
            }
        } catch (InputException openQuotation) {
            // The separator is wrong, or the head ends inside a cell. A real fault is reported when the file is read.
            return filled;
        }
        return filled;
    }
}
