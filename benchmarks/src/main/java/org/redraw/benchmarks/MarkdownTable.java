package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A table to paste into the documentation. */
final class MarkdownTable {
    private final List<String> headings;
    private final List<String> lines = new ArrayList<>();

    MarkdownTable(String... headings) {
        this(List.of(headings));
    }

    MarkdownTable(List<String> headings) {
        this.headings = List.copyOf(headings);
    }

    /** Adds a row. A double is written with three decimals, anything else as its text. */
    void row(Object... cells) {
        row(Arrays.asList(cells));
    }

    void row(List<?> cells) {
        if (cells.size() != headings.size()) {
            throw new IllegalArgumentException(cells + " does not fit the headings " + headings);
        }
        lines.add(line(cells));
    }

    void print(PrintStream out) {
        out.println(line(headings));
        out.println("|" + "---|".repeat(headings.size()));
        lines.forEach(out::println);
        out.println();
    }

    private static String line(List<?> cells) {
        return cells.stream().map(MarkdownTable::text).collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String text(Object cell) {
        return cell instanceof Double number
                ? String.format(Locale.ROOT, "%.3f", number)
                : cell.toString().replace("|", "\\|");
    }
}
