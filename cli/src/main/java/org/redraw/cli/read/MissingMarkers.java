package org.redraw.cli.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The cells that stand for a missing value. An empty cell always does. */
public record MissingMarkers(Optional<List<String>> stated) {
    public static final Set<String> AMONG_NUMBERS =
            Set.of("na", "n/a", "n.a.", "#n/a", "<na>", "nan", "-nan", "null", "\\n", "?", ".");

    public static final Set<String> OF_STATISTICAL_OFFICES = Set.of("..", "...", ":");

    /** Fewer, and in one letter case, since Na and null can be labels. */
    public static final Set<String> AMONG_LABELS = Set.of("NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "NULL", "\\N");

    boolean amongNumbers(String cell) {
        if (stated.isPresent()) {
            return amongLabels(cell);
        }
        return cell.isEmpty()
                || (!Character.isDigit(cell.charAt(cell.length() - 1))
                        && (AMONG_NUMBERS.contains(cell.toLowerCase(Locale.ROOT)) || isOfStatisticalOffice(cell)));
    }

    boolean isOfStatisticalOffice(String cell) {
        return stated.isEmpty() && OF_STATISTICAL_OFFICES.contains(cell);
    }

    boolean amongLabels(String cell) {
        return cell.isEmpty() || (stated.isPresent() ? stated.get().contains(cell) : AMONG_LABELS.contains(cell));
    }
}
