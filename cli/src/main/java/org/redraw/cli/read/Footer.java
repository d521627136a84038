package org.redraw.cli.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Holds back the lines after an empty row while they may be notes below the table, such as its source. */
final class Footer {
    private static final int MOST_LINES = 100;

    /** Such as "Source: a survey". */
    private static final Pattern CAPTION = Pattern.compile("\\p{L}[\\p{L} ]*+:( .*)?", Pattern.DOTALL);

    private final List<Line> held = new ArrayList<>();

    /** Whether the line is held back. The last row shows what data look like. */
    boolean holds(Line line, Line lastRow, boolean afterEmptyRow) {
        if (held.isEmpty() && !afterEmptyRow) {
            return false;
        }
        String first = line.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        boolean caption = CAPTION.matcher(first).matches()
                && !lastRow.cells().stream()
                        .anyMatch(cell -> CAPTION.matcher(cell).matches());
        boolean unlikeData = isUnlike(line, lastRow);
        boolean starts = afterEmptyRow && (caption || (unlikeData && first.contains(" ")));
        boolean goesOn = !held.isEmpty() && (caption || unlikeData);
        return (starts || goesOn) && held.size() < MOST_LINES && held.add(line);
    }

    private boolean isUnlike(Line line, Line row) {
        if (line.cells().size() != row.cells().size()) {
            return !held.isEmpty() || !line.hasNumber();
        }
        return !measures(line) && (measures(row) || line.extent() < row.extent());
    }

    private static boolean measures(Line line) {
        return line.cells().stream().anyMatch(Numerals::isMeantAsNumber);
    }

    /** The lines held so far, which are then held no longer. */
    List<Line> release() {
        List<Line> lines = held.isEmpty() ? List.of() : List.copyOf(held);
        held.clear();
        return lines;
    }
}
