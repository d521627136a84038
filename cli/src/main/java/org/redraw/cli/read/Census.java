package org.redraw.cli.read;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** What kinds of cell a column holds, and where each first occurs. */
final class Census {
    enum Kind {
        MISSING,
        /** Digits that fit a long. */
        WHOLE,
        /** The same number under either decimal mark, such as 1e5. */
        NEUTRAL,
        /** A number only under a decimal point, such as 4.17. */
        POINT,
        /** A number only under a decimal comma, such as 4,17. */
        COMMA,
        /** Such as 1.234. */
        POINT_OR_THOUSANDS,
        /** Such as 1,234. */
        COMMA_OR_THOUSANDS,
        /** Such as (5). */
        DECORATED,
        TEXT
    }

    private final Map<Kind, Integer> firstRows = new EnumMap<>(Kind.class);
    private final Map<String, Integer> firstOfUnits = new LinkedHashMap<>();
    private int firstDots = -1;
    private int texts;
    private int others;

    Census(List<String> cells, MissingMarkers missing) {
        for (int row = 0; row < cells.size(); row++) {
            String cell = cells.get(row);
            Kind kind = missing.amongNumbers(cell) ? Kind.MISSING : kind(Numerals.bare(cell));
            if (kind != Kind.MISSING && kind != Kind.TEXT && firstOfUnits.size() < 2) {
                firstOfUnits.putIfAbsent(Numerals.unit(cell), row);
            }
            if (!has(kind)) {
                firstRows.put(kind, row);
            }
            if (kind == Kind.MISSING && firstDots < 0 && missing.isOfStatisticalOffice(cell)) {
                firstDots = row;
            }
            if (kind == Kind.TEXT) {
                texts++;
            } else if (kind != Kind.MISSING) {
                others++;
            }
            if (texts > cells.size() / 2) {
                break; // The column is text, whatever follows.
            }
        }
    }

    private static Kind kind(String text) {
        if (Numerals.isWhole(text)) {
            return Numerals.fitsLong(text) ? Kind.WHOLE : Kind.NEUTRAL;
        }
        boolean point = DecimalMark.POINT.reads(text);
        boolean comma = DecimalMark.COMMA.reads(text);
        if (point && comma) {
            if (text.contains(".")) {
                return Kind.POINT_OR_THOUSANDS;
            }
            return text.contains(",") ? Kind.COMMA_OR_THOUSANDS : Kind.NEUTRAL;
        }
        if (point || comma) {
            return point ? Kind.POINT : Kind.COMMA;
        }
        if (Numerals.isInfinite(text)) {
            return Kind.NEUTRAL;
        }
        return Numerals.isDecorated(text) ? Kind.DECORATED : Kind.TEXT;
    }

    /** The first row with each of the first two units. A bare number has the empty one. */
    Map<String, Integer> units() {
        return firstOfUnits;
    }

    /** The first cell such as "..", which few readers know to be missing. */
    OptionalInt firstDots() {
        return firstDots < 0 ? OptionalInt.empty() : OptionalInt.of(firstDots);
    }

    boolean has(Kind kind) {
        return firstRows.containsKey(kind);
    }

    OptionalInt firstRow(Kind... kinds) {
        return List.of(kinds).stream()
                .filter(this::has)
                .mapToInt(kind -> firstRows.getOrDefault(kind, 0))
                .min();
    }

    /** Whether the column is meant to hold numbers, though some cells may not be any. */
    boolean isMostlyNumbers() {
        return others >= texts;
    }

    boolean isWhole() {
        return firstRows.keySet().stream().allMatch(kind -> kind == Kind.WHOLE || kind == Kind.MISSING)
                && has(Kind.WHOLE);
    }

    /** The decimal mark that the column's own cells prove. */
    Optional<DecimalMark> provenMark() {
        if (!isMostlyNumbers() || has(Kind.POINT) == has(Kind.COMMA)) {
            return Optional.empty();
        }
        return Optional.of(has(Kind.POINT) ? DecimalMark.POINT : DecimalMark.COMMA);
    }
}
