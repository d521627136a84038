package org.redraw.cli.read;

import java.util.List;
import java.util.Set;

/** Finds rows below the header that describe the columns again, as survey tools write a question's text and its ID. */
final class FurtherHeaders {
    private static final int MOST_ROWS = 3;

    /** One odd cell can be a typing error. */
    private static final int FEWEST_ODD_CELLS = 2;

    /** A column holds categories if its labels occur this often on average. */
    private static final int REPEATS = 4;

    private enum Fit {
        USUAL,
        ODD,
        UNTOLD
    }

    private FurtherHeaders() {}

    /** Takes the first rows below the header. A further header has no cell like those below it, and several unlike them. */
    static List<Line> among(List<Line> rows, MissingMarkers missing) {
        List<Line> body = rows.subList(Math.min(MOST_ROWS, (rows.size() + 1) / 2), rows.size());
        return rows.subList(0, rows.size() - body.size()).stream()
                .takeWhile(row -> isHeader(row, body, missing))
                .toList();
    }

    private static boolean isHeader(Line row, List<Line> body, MissingMarkers missing) {
        int odd = 0;
        for (int column = 0; column < row.cells().size(); column++) {
            String cell = row.cells().get(column);
            Fit fit = missing.amongNumbers(cell) ? Fit.UNTOLD : fit(cell, filled(body, column, missing));
            if (fit == Fit.USUAL) {
                return false;
            }
            odd += fit == Fit.ODD ? 1 : 0;
        }
        return odd >= FEWEST_ODD_CELLS;
    }

    private static List<String> filled(List<Line> body, int column, MissingMarkers missing) {
        return body.stream()
                .filter(line -> column < line.cells().size())
                .map(line -> line.cells().get(column))
                .filter(cell -> !missing.amongNumbers(cell))
                .toList();
    }

    private static Fit fit(String cell, List<String> below) {
        if (Numerals.isMeantAsNumber(cell) || below.contains(cell)) {
            return Fit.USUAL;
        }
        boolean patterned = below.stream().allMatch(Numerals::isMeantAsNumber)
                || (long) REPEATS * Set.copyOf(below).size() <= below.size();
        return patterned && !below.isEmpty() ? Fit.ODD : Fit.UNTOLD;
    }
}
