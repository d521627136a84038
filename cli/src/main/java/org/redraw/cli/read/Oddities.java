package org.redraw.cli.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.redraw.engine.InputException;

/** Spots first and last lines that are valid CSV, but not what they seem. */
final class Oddities {
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)((grand |sub)?totals?|totale|totaal|sum|summe|somme|suma|gesamt|mean|average|mittelwert|moyenne):?");

    private static final int DEEPEST_HEADER = 50;

    private Oddities() {}

    /** Whole numbers beside a name are fine, as in country, 2019, 2020. */
    static void refuseDataAsHeader(Grid grid) {
        List<String> names = grid.names();
        List<String> numbers = names.stream().filter(Numerals::isNumber).toList();
        if (numbers.isEmpty()) {
            return;
        }
        boolean looksLikeData = numbers.size() == names.size()
                || !numbers.stream().allMatch(Numerals::isWhole)
                || IntStream.range(0, names.size())
                        .filter(column -> !names.get(column).isEmpty() && !Numerals.isNumber(names.get(column)))
                        .anyMatch(column -> grid.cells(column).contains(names.get(column)));
        if (looksLikeData) {
            throw new InputException(
                    "Line " + grid.headerLine() + " should name the columns, but looks like data: it has "
                            + Wording.quoted(numbers.get(0))
                            + ". Set --header-line 0 if the file has no header, or --header-line "
                            + grid.headerLine() + " if these are the names.");
        }
    }

    /** How to read the file so that it has a column of this name, if the name is anywhere near the top. */
    static Optional<String> wayToColumn(String name, Grid grid) {
        for (int row = 0; row < Math.min(grid.rowCount(), DEEPEST_HEADER); row++) {
            for (int column = 0; column < grid.names().size(); column++) {
                if (grid.cells(column).get(row).equalsIgnoreCase(name)) {
                    return Optional.of(
                            "If line " + grid.line(row) + " is the header, set --header-line " + grid.line(row) + ".");
                }
            }
        }
        return grid.names().size() == 1
                        && List.of(grid.names().get(0).split(" ")).contains(name)
                ? Optional.of("If spaces part the cells, set --separator space.")
                : Optional.empty();
    }

    static void refuseTotalsRow(Grid grid) {
        int last = grid.rowCount() - 1;
        for (int column = 0; column < grid.names().size(); column++) {
            String cell = grid.cells(column).get(last);
            if (last > 1 && TOTAL.matcher(cell).matches() && grid.cells(column).indexOf(cell) == last) {
                throw new InputException("Line " + grid.line(last) + " looks like a row of totals: it has '" + cell
                        + "'. Set --last-line " + grid.line(last - 1) + " to leave it out, or --last-line "
                        + grid.line(last) + " to analyse it.");
            }
        }
    }
}
