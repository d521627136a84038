package org.redraw.engine.sample;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.run.Notes;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/**
 * Reads paired columns that hold two labels between them, such as True and False, as ones and zeros. Case and outer
 * spaces do not count.
 *
 * @param one the label that counts as 1, as the table first spells it; empty if there is only a label for 0
 */
record TwoValued(Optional<String> one, Optional<String> zero) {
    private static final Set<String> AFFIRMATIVE = Set.of(
            "1",
            "true",
            "t",
            "yes",
            "y",
            "correct",
            "right",
            "pass",
            "passed",
            "success",
            "positive",
            "present",
            "hit");
    private static final Set<String> NEGATIVE = Set.of(
            "0",
            "false",
            "f",
            "no",
            "n",
            "none",
            "incorrect",
            "wrong",
            "fail",
            "failed",
            "failure",
            "negative",
            "absent",
            "miss");

    /** A label that affirms is 1, and one that denies is 0; of other labels, the second in sorted order is 1. */
    static TwoValued of(Table table, List<String> columns) {
        Map<String, String> spellings = new TreeMap<>();
        for (String name : columns) {
            Column column = table.column(name);
            for (int row = 0; row < table.rowCount() && spellings.size() <= 2; row++) {
                if (!column.isMissing(row)) {
                    spellings.putIfAbsent(key(column.text(row)), column.text(row));
                }
            }
        }
        if (spellings.size() > 2) {
            throw new InputException("Paired differences need numbers or two labels, but "
                    + (columns.size() == 1
                            ? "column '" + columns.get(0) + "' holds "
                            : "columns '" + String.join("' and '", columns) + "' hold ")
                    + "more, such as " + Notes.some(List.copyOf(spellings.values()))
                    + ". Convert the text to numbers, or count one label with the statistic 'proportion'.");
        }
        List<String> rising = spellings.values().stream()
                .sorted(Comparator.comparingInt(TwoValued::leaning))
                .toList();
        Optional<String> first = rising.stream().findFirst();
        if (rising.size() == 2) {
            return new TwoValued(Optional.of(rising.get(1)), first);
        }
        return new TwoValued(first.filter(label -> leaning(label) >= 0), first.filter(label -> leaning(label) < 0));
    }

    private static String key(String label) {
        return label.strip().toLowerCase(Locale.ROOT);
    }

    private static int leaning(String label) {
        return AFFIRMATIVE.contains(key(label)) ? 1 : NEGATIVE.contains(key(label)) ? -1 : 0;
    }

    double[] numbers(Column column, int[] rows) {
        Optional<String> counted = one.map(TwoValued::key);
        return Arrays.stream(rows)
                .mapToDouble(row -> counted.equals(Optional.of(key(column.text(row)))) ? 1 : 0)
                .toArray();
    }

    String describe() {
        return Stream.concat(
                        one.map(label -> "'" + label + "' as 1").stream(),
                        zero.map(label -> "'" + label + "' as 0").stream())
                .collect(Collectors.joining(" and ", "Counted ", "."));
    }
}
