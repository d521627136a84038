package org.redraw.cli.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.DisplayColumn;
import org.redraw.engine.view.DisplayColumn.Role;

/** A table for reading in a terminal. What all rows share is said once, and notes are set below the rows. */
final class TextTable {
    /** Fixed, so that the output is the same in a terminal, a pipe and a log. */
    static final int WIDTH = 120;

    /** A longer table keeps each row on one line, for grep and less. */
    private static final int MOST_FOLDED_ROWS = 30;

    private static final String GAP = "  ";

    private final int rowCount;
    private final List<DisplayColumn> shared = new ArrayList<>();
    private final List<DisplayColumn> varying = new ArrayList<>();
    private final Map<String, Integer> footnotes = new LinkedHashMap<>();

    TextTable(Table table) {
        this.rowCount = table.rowCount();
        List<String> names = table.spec().names();
        // The results up to Notes are the main ones, which stay in their rows even where they agree.
        List<String> main = names.subList(0, names.contains("Notes") ? names.indexOf("Notes") : names.size());
        for (DisplayColumn source : DisplayColumn.of(table)) {
            List<String> cells = source.cells().stream().map(Terminal::inert).toList();
            DisplayColumn column = new DisplayColumn(Terminal.inert(source.name()), source.role(), cells);
            boolean constant = cells.stream().allMatch(cells.get(0)::equals);
            if (constant && (column.role() != Role.RESULT || rowCount == 1 || !main.contains(source.name()))) {
                shared.add(column);
            } else {
                varying.add(column.role() == Role.NOTES ? references(column) : column);
            }
        }
    }

    private DisplayColumn references(DisplayColumn notes) {
        List<String> marks = new ArrayList<>();
        for (String note : notes.cells()) {
            marks.add(note.isEmpty() ? "" : "[" + footnotes.computeIfAbsent(note, text -> footnotes.size() + 1) + "]");
        }
        return new DisplayColumn(notes.name(), notes.role(), marks);
    }

    /** Paragraphs of lines. */
    List<List<String>> paragraphs() {
        List<List<String>> paragraphs = new ArrayList<>();
        blocks().forEach(block -> paragraphs.add(rows(block)));
        paragraphs.add(facts());
        List<String> notes = new ArrayList<>();
        shared.stream()
                .filter(column -> column.role() == Role.NOTES)
                .forEach(column -> notes.addAll(
                        Terminal.wrapped(column.name() + ": ", column.cells().get(0), WIDTH)));
        footnotes.forEach((note, number) -> notes.addAll(Terminal.wrapped("[" + number + "] ", note, WIDTH)));
        paragraphs.add(notes);
        return paragraphs.stream().filter(lines -> !lines.isEmpty()).toList();
    }

    private List<String> facts() {
        List<DisplayColumn> facts =
                shared.stream().filter(column -> column.role() != Role.NOTES).toList();
        int width = facts.stream()
                .mapToInt(column -> Terminal.width(column.name()))
                .max()
                .orElse(0);
        return facts.stream()
                .map(column -> padded(column.name(), width, false)
                        + GAP
                        + column.cells().get(0))
                .toList();
    }

    /** The columns in runs that fit the width. Each run starts with the labels that tell the rows apart. */
    private List<List<DisplayColumn>> blocks() {
        if (varying.isEmpty() || rowCount > MOST_FOLDED_ROWS) {
            return varying.isEmpty() ? List.of() : List.of(varying);
        }
        List<DisplayColumn> keys = keys();
        List<List<DisplayColumn>> blocks = new ArrayList<>();
        List<DisplayColumn> block = new ArrayList<>(keys);
        for (DisplayColumn column : varying) {
            if (keys.contains(column)) {
                continue;
            }
            int used =
                    block.stream().mapToInt(each -> width(each) + GAP.length()).sum();
            if (block.size() > keys.size() && used + room(column) > WIDTH) {
                blocks.add(block);
                block = new ArrayList<>(keys);
            }
            block.add(column);
        }
        blocks.add(block);
        return blocks;
    }

    /** An interval's lower end asks for the upper end's room too, so that a fold never parts them. */
    private int room(DisplayColumn column) {
        int partner = varying.stream()
                .filter(other -> column.name().equals("Lower") && other.name().equals("Upper"))
                .mapToInt(other -> GAP.length() + width(other))
                .sum();
        return width(column) + partner;
    }

    private List<DisplayColumn> keys() {
        List<DisplayColumn> keys = new ArrayList<>();
        long told = 1;
        for (DisplayColumn column : varying) {
            if (column.role() == Role.LABEL) {
                keys.add(column);
                long now = IntStream.range(0, rowCount)
                        .mapToObj(row ->
                                keys.stream().map(key -> key.cells().get(row)).toList())
                        .distinct()
                        .count();
                if (now == told) {
                    keys.remove(column);
                }
                told = now;
            }
        }
        return keys;
    }

    private List<String> rows(List<DisplayColumn> block) {
        int[] widths = block.stream().mapToInt(TextTable::width).toArray();
        return IntStream.range(-1, rowCount)
                .mapToObj(row -> IntStream.range(0, widths.length)
                        .mapToObj(index -> cell(block.get(index), row, widths[index]))
                        .collect(Collectors.joining(GAP))
                        .stripTrailing())
                .toList();
    }

    /** Row -1 is the heading. */
    private static String cell(DisplayColumn column, int row, int width) {
        boolean isNumber = column.role() == Role.RESULT || column.role() == Role.EXACT;
        return padded(row < 0 ? column.name() : column.cells().get(row), width, isNumber);
    }

    private static int width(DisplayColumn column) {
        return column.cells().stream().mapToInt(Terminal::width).reduce(Terminal.width(column.name()), Math::max);
    }

    private static String padded(String text, int width, boolean onLeft) {
        String padding = " ".repeat(width - Terminal.width(text));
        return onLeft ? padding + text : text + padding;
    }
}
