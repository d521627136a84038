package org.redraw.engine.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.redraw.engine.table.Table;

/** The rows that agree in all group columns. */
public final class Group {
    private static final String MISSING_LABEL = "(missing)";

    private final String label;
    private final int[] rows;

    private Group(String label, int[] rows) {
        this.label = label;
        this.rows = rows;
    }

    /** The groups in the order of their labels. A missing value is a label too, as in KNIME's GroupBy. */
    public static List<Group> split(Table table, List<String> columns) {
        List<Factor> factors =
                columns.stream().map(name -> new Factor(table.column(name))).toList();
        int[] rows = IntStream.range(0, table.rowCount()).toArray();
        for (int i = factors.size() - 1; i >= 0; i--) {
            rows = factors.get(i).sort(rows);
        }
        List<Group> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= rows.length; end++) {
            if (end == rows.length || differ(factors, rows[start], rows[end])) {
                groups.add(new Group(label(factors, rows[start]), Arrays.copyOfRange(rows, start, end)));
                start = end;
            }
        }
        return groups;
    }

    private static boolean differ(List<Factor> factors, int row, int other) {
        for (Factor factor : factors) {
            if (factor.code(row) != factor.code(other)) {
                return true;
            }
        }
        return false;
    }

    private static String label(List<Factor> factors, int row) {
        return factors.stream()
                .map(factor -> (factors.size() > 1 ? factor.name() + "=" : "")
                        + (factor.code(row) == Factor.MISSING
                                ? MISSING_LABEL
                                : factor.labels().get(factor.code(row))))
                .collect(Collectors.joining(", "));
    }

    /** Empty if the table is not grouped. */
    public String label() {
        return label;
    }

    /** In the table's order. */
    public int[] rows() {
        return rows;
    }
}
