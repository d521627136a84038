package org.redraw.engine.sample;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.redraw.engine.math.Indices;
import org.redraw.engine.output.GroupKey;
import org.redraw.engine.table.Table;

/** The rows that agree in all group columns. */
public final class Group {
    private static final String MISSING_LABEL = "(missing)";

    private final GroupKey key;
    private final int[] rows;

    private Group(GroupKey key, int[] rows) {
        this.key = key;
        this.rows = rows;
    }

    /** The groups in the order of their labels. A missing value is a label too, as in KNIME's GroupBy. */
    public static List<Group> split(Table table, List<String> columns) {
        List<Factor> factors =
                columns.stream().map(name -> new Factor(table.column(name))).toList();
        int[] rows = IntStream.range(0, table.analysedRows()).toArray();
        for (int i = factors.size() - 1; i >= 0; i--) {
            rows = factors.get(i).sort(rows);
        }
        int[] sorted = rows;
        return Indices.split(sorted, Indices.runs(sorted.length, at -> differ(factors, sorted[at - 1], sorted[at])))
                .stream()
                .map(own -> new Group(key(factors, own[0]), own))
                .toList();
    }

    private static boolean differ(List<Factor> factors, int row, int other) {
        for (Factor factor : factors) {
            if (factor.code(row) != factor.code(other)) {
                return true;
            }
        }
        return false;
    }

    private static GroupKey key(List<Factor> factors, int row) {
        return new GroupKey(
                label(factors, row),
                factors.stream().map(factor -> cell(factor, row)).toList());
    }

    private static Optional<String> cell(Factor factor, int row) {
        return factor.code(row) == Factor.MISSING
                ? Optional.empty()
                : Optional.of(factor.labels().get(factor.code(row)));
    }

    private static String label(List<Factor> factors, int row) {
        return factors.stream()
                .map(factor -> (factors.size() > 1 ? factor.name() + "=" : "")
                        + cell(factor, row).orElse(MISSING_LABEL))
                .collect(Collectors.joining(", "));
    }

    /** Empty if the table is not grouped. */
    public String label() {
        return key.label();
    }

    public GroupKey key() {
        return key;
    }

    /** In the table's order. */
    public int[] rows() {
        return rows;
    }
}
