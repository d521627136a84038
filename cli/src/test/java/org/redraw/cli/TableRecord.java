package org.redraw.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a result table holds, as lines that can be reviewed: a line for each row of a summary, and for any other
 * table a digest of each column, which every cell enters.
 */
final class TableRecord {
    private static final String SEPARATOR = " | ";
    private static final int MOST_LISTED_ROWS = 20;
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d+)?");

    private TableRecord() {}

    static List<String> of(Path file) throws IOException {
        List<String> columns = List.of(Files.readAllLines(file).get(0).split(",", -1));
        List<Map<String, String>> rows = Invocation.rows(Files.readString(file));
        Stream<Stream<String>> lines = file.endsWith("summary.csv") && rows.size() <= MOST_LISTED_ROWS
                ? rows.stream().map(row -> columns.stream().map(row::get))
                : Stream.of(columns.stream()
                        .map(name ->
                                digest(rows.stream().map(row -> row.get(name)).toList())));
        return Stream.concat(
                        Stream.of(Stream.concat(
                                Stream.of(file.getFileName() + ", " + rows.size() + " rows"), columns.stream())),
                        lines)
                .map(cells -> cells.collect(Collectors.joining(SEPARATOR, "", " |")))
                .toList();
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** Numbers are summed with uneven weights, so that their order counts and their last digits do not. */
    private static String digest(List<String> cells) {
        double sum = 0;
        int texts = 0;
        for (int row = 0; row < cells.size(); row++) {
            boolean number = isNumber(cells.get(row));
            sum += number ? (1 + row % 7) * Double.parseDouble(cells.get(row)) : 0;
            texts = 31 * texts + (number ? 0 : 1 + cells.get(row).hashCode());
        }
        return Double.toString(sum / Math.max(1, cells.size())) + (texts == 0 ? "" : " #" + Integer.toHexString(texts));
    }
}
