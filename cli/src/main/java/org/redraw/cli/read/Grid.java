package org.redraw.cli.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.input.SequenceReader;
import org.redraw.cli.FormulaGuard;
import org.redraw.engine.InputException;

/** A file's header and rows as text, read in one pass. */
final class Grid {

    private final Decoding decoding;
    private final Layout layout;
    private final Consumer<String> notices;
    private final List<String> names = new ArrayList<>();
    private final List<Cells> columns = new ArrayList<>();
    /** For each row, how many lines above it start no row; kept as cells, so that they can be spilled too. */
    private final Cells otherLines = new Cells();

    private final Spool spool = new Spool();
    private final long room;
    private long held;
    private int fewestCells;
    private boolean sawSwallowedRow;
    private boolean toldEncoding;

    /** Cells go to a temporary file whenever they take more than {@code room} bytes. */
    Grid(InputStream bytes, ReadOptions options, Consumer<String> notices, long room) throws IOException {
        this.room = room;
        this.notices = notices;
        this.decoding = Decoding.of(bytes, options.encoding());
        BufferedReader text = new BufferedReader(decoding.reader());
        int skipped = 0;
        while (skipped + 1 < options.headerLine().orElse(0) && Head.skipLine(text)) {
            skipped++;
        }
        String head = Head.read(text, skipped);
        this.layout = Layout.of(head, options);
        layout.preamble()
                .ifPresent(line -> notices.accept("Took line " + layout.headerLine() + " as the header, and skipped "
                        + Wording.quoted(line.cells().get(0))
                        + " and all else above it. --header-line names another."));
        Lines lines = new Lines(new SequenceReader(new StringReader(head), text), layout.separator(), skipped);
        readRows(
                lines,
                options.firstLine().isPresent()
                        ? options.firstLine().get()
                        : belowFurtherHeaders(head, skipped, options),
                options.lastLine());
        if (rowCount() == 0) {
            throw new InputException(
                    names.isEmpty() ? emptiness(options) : "The file has a header, but no rows below it.");
        }
    }

    private static String emptiness(ReadOptions options) {
        return options.headerLine().isPresent() || options.lastLine().isPresent()
                ? "The file is empty between --header-line and --last-line."
                : "The file is empty.";
    }

    private int belowFurtherHeaders(String head, int skipped, ReadOptions options) throws IOException {
        List<Line> further = layout.headerLine() == 0
                ? List.of()
                : layout.furtherHeaders(head, skipped, new MissingMarkers(options.missingMarkers()));
        if (further.isEmpty()) {
            return 0;
        }
        int first = further.get(0).number();
        notices.accept("Skipped " + Wording.count(further.size(), "further header row") + " from line " + first
                + ", which has "
                + Wording.quoted(String.join(", ", further.get(0).cells())) + ". --first-line " + first
                + " reads that as data.");
        return further.get(further.size() - 1).number() + 1;
    }

    private void readRows(Lines lines, int firstLine, Optional<Integer> lastLine) throws IOException {
        int last = lastLine.orElse(Integer.MAX_VALUE);
        Footer footer = new Footer();
        Line lastRow = null;
        int blanksPending = 0;
        int blanksInside = 0;
        int repeatedHeaders = 0;
        for (Line line = lines.next(last); line != null; line = lines.next(last)) {
            if (line.isBlank()) {
                blanksPending += names.isEmpty() ? 0 : 1;
            } else if (isAboveRows(line, firstLine)) {
                blanksPending = 0;
            } else if (line.cells().equals(names) && !line.hasNumber()) {
                repeatedHeaders++;
            } else if (lastRow == null || lastLine.isPresent() || !footer.holds(line, lastRow, blanksPending > 0)) {
                footer.release().forEach(this::addRow);
                addRow(line);
                if (lines.position() > line.number() + 1) {
                    noticeSwallowedRows(line);
                }
                lastRow = line;
                blanksInside += blanksPending;
                blanksPending = 0;
            }
        }
        noticeSkipped(blanksInside, "empty row");
        noticeSkipped(repeatedHeaders, "repeated header");
        noticeFooter(footer.release());
    }

    /** Takes the names from the header on its way. */
    private boolean isAboveRows(Line line, int firstLine) {
        if (line.number() < layout.headerLine() || (line.number() > layout.headerLine() && line.number() < firstLine)) {
            return true;
        }
        decoding.check(line).filter(cell -> !toldEncoding).ifPresent(cell -> {
            toldEncoding = true;
            notices.accept("The file is not UTF-8, and was read as windows-1252: line " + line.number() + " has "
                    + Wording.quoted(cell) + ". --encoding names another.");
        });
        return names.isEmpty() && startColumns(line);
    }

    private void noticeFooter(List<Line> notes) {
        if (!notes.isEmpty()) {
            notices.accept("Skipped the notes below the table, from line "
                    + notes.get(0).number() + ": "
                    + Wording.quoted(String.join(" ", notes.get(0).cells()).strip()) + ". --last-line "
                    + notes.get(notes.size() - 1).number() + " reads them as data.");
        }
    }

    private void noticeSkipped(int count, String noun) {
        if (count > 0) {
            notices.accept("Skipped " + Wording.count(count, noun) + " inside the table.");
        }
    }

    /** Whether the line was the header. */
    private boolean startColumns(Line first) {
        boolean isHeader = layout.headerLine() > 0;
        for (String cell : first.cells()) {
            names.add(isHeader ? FormulaGuard.lift(cell) : "Column" + (names.size() + 1));
            columns.add(new Cells());
        }
        fewestCells = first.extent();
        return isHeader;
    }

    private void addRow(Line line) {
        List<String> cells = line.cells();
        if (cells.size() < fewestCells) {
            throw ragged(line, "Complete the line; if the table ends above it, set --last-line " + (line.number() - 1));
        }
        if (line.extent() > names.size()) {
            throw ragged(
                    line,
                    "Name every column, and quote cells that hold the separator; or set --separator or --header-line");
        }
        for (int column = 0; column < columns.size(); column++) {
            String cell = column < cells.size() ? cells.get(column) : "";
            columns.get(column).add(FormulaGuard.lift(cell));
            held += Integer.BYTES + cell.length();
        }
        otherLines.add(Integer.toString(line.number() - rowCount()));
        held += Long.BYTES;
        if (held > room) {
            columns.forEach(column -> column.spill(spool));
            otherLines.spill(spool);
            held = 0;
        }
    }

    /** Two stray quotation marks, such as ditto marks, make one valid cell of all that lies between them. */
    private void noticeSwallowedRows(Line spanning) {
        for (String cell : spanning.cells()) {
            if (!sawSwallowedRow && cell.chars().filter(c -> c == separator()).count() >= fewestCells - 1) {
                sawSwallowedRow = true;
                notices.accept("A quoted cell on line " + spanning.number() + " seems to hold further rows: "
                        + Wording.quoted(cell) + ". Check its quotation marks.");
            }
        }
    }

    private InputException ragged(Line line, String advice) {
        String model = layout.headerLine() > 0 ? "the header on line " + layout.headerLine() : "the first row";
        return new InputException(
                "Line " + line.number() + " has " + Wording.count(line.cells().size(), "cell") + ", but " + model
                        + " has " + fewestCells + ". " + advice + ".");
    }

    char separator() {
        return layout.separator();
    }

    int headerLine() {
        return layout.headerLine();
    }

    /** One for each column; empty where the header gives none. */
    List<String> names() {
        return names;
    }

    Cells cells(int column) {
        return columns.get(column);
    }

    int rowCount() {
        return otherLines.size();
    }

    int line(int row) {
        return row + Integer.parseInt(otherLines.get(row));
    }
}
