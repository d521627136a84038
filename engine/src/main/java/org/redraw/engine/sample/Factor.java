package org.redraw.engine.sample;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.math.Indices;
import org.redraw.engine.option.Option;
import org.redraw.engine.run.Notes;
import org.redraw.engine.table.Column;

/**
 * A column as codes for its sorted labels. Labels that are all numbers sort as numbers, whatever the column's type, so
 * that the order does not depend on how a reader typed the column.
 */
public final class Factor {
    public static final int MISSING = -1;

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");

    private final String name;
    private final List<String> labels;
    private final int[] codes;

    public Factor(Column column) {
        this.name = column.name();
        this.codes = new int[column.size()];
        Map<String, Integer> seen = new LinkedHashMap<>();
        for (int row = 0; row < codes.length; row++) {
            codes[row] = column.isMissing(row) ? MISSING : seen.computeIfAbsent(column.text(row), label -> seen.size());
        }
        this.labels = sorted(seen.keySet());
        int[] rank = new int[labels.size()];
        for (int code = 0; code < rank.length; code++) {
            rank[Objects.requireNonNull(seen.get(labels.get(code)))] = code;
        }
        Arrays.setAll(codes, row -> codes[row] == MISSING ? MISSING : rank[codes[row]]);
    }

    private static List<String> sorted(Set<String> labels) {
        Stream<String> alphabetical = labels.stream().sorted();
        if (!labels.stream().allMatch(label -> asNumber(label).isPresent())) {
            return alphabetical.toList();
        }
        return alphabetical
                .map(label -> Map.entry(new BigDecimal(label), label))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    public static Optional<BigDecimal> asNumber(String text) {
        return NUMBER.matcher(text).matches() ? Optional.of(new BigDecimal(text)) : Optional.empty();
    }

    public static boolean areEqualNumbers(String text, String other) {
        return asNumber(text)
                .flatMap(first -> asNumber(other).filter(second -> first.compareTo(second) == 0))
                .isPresent();
    }

    public String name() {
        return name;
    }

    public List<String> labels() {
        return labels;
    }

    public int code(int row) {
        return codes[row];
    }

    /** The code of a label that the user typed; 1.0 finds 1. */
    public int find(String label, Option<?> option) {
        if (labels.contains(label)) {
            return labels.indexOf(label);
        }
        return IntStream.range(0, labels.size())
                .filter(code -> areEqualNumbers(label, labels.get(code)))
                .findFirst()
                .orElseThrow(() -> new InputException("Option " + option + " names '" + label + "', which column '"
                        + name + "' does not hold. Choose from " + Notes.some(labels) + "."));
    }

    /** The rows of each label that they hold, in the order of {@link #sort}. */
    public List<int[]> split(int[] rows) {
        int[] sorted = sort(rows);
        return Indices.split(sorted, Indices.runs(sorted.length, at -> codes[sorted[at]] != codes[sorted[at - 1]]));
    }

    /** The rows in the order of their labels, missing ones last; rows with equal labels keep their order. */
    public int[] sort(int[] rows) {
        return Indices.sortedBy(rows, row -> codes[row] == MISSING ? labels.size() : codes[row]);
    }

    /** Numbers the codes that occur from 0, in their order. */
    public static int[] withoutGaps(int[] codes) {
        int[] sorted = Arrays.stream(codes).sorted().toArray();
        int[] used = IntStream.range(0, sorted.length)
                .filter(rank -> rank == 0 || sorted[rank] != sorted[rank - 1])
                .map(rank -> sorted[rank])
                .toArray();
        return Arrays.stream(codes).map(code -> Arrays.binarySearch(used, code)).toArray();
    }
}
