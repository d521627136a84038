package org.redraw.cli.read;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** Finds a cell that occurs twice in a column, which may be too long for a set of all its cells. */
final class Repeats {
    /** A short string in a hash set. */
    private static final long BYTES_PER_CELL = 100;

    private Repeats() {}

    /** The first row that is empty or repeats an earlier one. */
    static OptionalInt firstUnfitForId(List<String> cells, long room) {
        if (countsUp(cells)) {
            return OptionalInt.empty();
        }
        int passes = (int) (1 + BYTES_PER_CELL * cells.size() / room);
        int first = cells.size();
        for (int pass = 0; pass < passes; pass++) {
            Set<String> seen = new HashSet<>();
            for (int row = 0; row < first; row++) {
                String cell = cells.get(row);
                if (cell.isEmpty() || (Math.floorMod(cell.hashCode(), passes) == pass && !seen.add(cell))) {
                    first = row;
                }
            }
        }
        return first < cells.size() ? OptionalInt.of(first) : OptionalInt.empty();
    }

    /** Row numbers and time stamps rise, which proves them different at no cost in memory. */
    private static boolean countsUp(List<String> cells) {
        String previous = "";
        for (String cell : cells) {
            if (cell.length() == previous.length()
                    ? cell.compareTo(previous) <= 0
                    : cell.length() < previous.length()) {
                return false;
            }
            previous = cell;
        }
        return true;
    }
}
