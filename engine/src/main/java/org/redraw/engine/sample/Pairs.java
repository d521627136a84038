package org.redraw.engine.sample;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.table.Table;

/** The rows of two samples that a column matches, partner beside partner. */
final class Pairs {
    private Pairs() {}

    static List<int[]> match(Table table, Factor ids, int[] firstRows, int[] secondRows, Notes notes) {
        Map<Integer, Integer> partners = index(table, ids, secondRows);
        index(table, ids, firstRows);
        int[] first = Arrays.stream(firstRows)
                .filter(row -> partners.containsKey(ids.code(row)))
                .toArray();
        int[] second = Arrays.stream(first)
                .map(row -> Objects.requireNonNull(partners.get(ids.code(row))))
                .toArray();
        if (first.length == 0) {
            throw new UndefinedException("No value of column '" + ids.name() + "' occurs in both samples.");
        }
        int single = firstRows.length + secondRows.length - 2 * first.length;
        if (single > 0) {
            notes.remark("Left out " + Notes.count(single, "row") + " without a partner.");
        }
        return List.of(first, second);
    }

    /** A pair is drawn whole, so it has one stratum, one cluster and one weight. */
    static void requireSameUnits(Table table, DesignColumns design, int[] rows, int[] partners) {
        Stream.of(Role.STRATA, Role.CLUSTERS, Role.COUNTS, Role.SAMPLING_WEIGHTS)
                .flatMap(role -> design.get(role).stream())
                .map(table::column)
                .forEach(column -> {
                    for (int pair = 0; pair < rows.length; pair++) {
                        if (rows[pair] != partners[pair]
                                && !column.text(rows[pair]).equals(column.text(partners[pair]))) {
                            throw new UndefinedException("Rows '" + table.rowId(rows[pair]) + "' and '"
                                    + table.rowId(partners[pair]) + "' are a pair, but differ in column '"
                                    + column.name() + "'. Give both the same value there.");
                        }
                    }
                });
    }

    private static Map<Integer, Integer> index(Table table, Factor ids, int[] rows) {
        Map<Integer, Integer> rowOfId = new HashMap<>();
        for (int row : rows) {
            Integer earlier = rowOfId.put(ids.code(row), row);
            if (earlier != null) {
                throw new UndefinedException(
                        "Pair '" + ids.labels().get(ids.code(row)) + "' has two rows in one sample, '"
                                + table.rowId(earlier) + "' and '" + table.rowId(row) + "'. Aggregate them first.");
            }
        }
        return rowOfId;
    }
}
