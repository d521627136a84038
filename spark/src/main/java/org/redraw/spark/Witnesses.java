package org.redraw.spark;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.table.Column;

/**
 * Picks the few rows that show a group what the rest of the table holds: which samples there are, whether a column has
 * two values or more, whether its labels all sort as numbers, and how far its numbers range.
 */
final class Witnesses implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Enough to tell a column of two values from any other. */
    private static final int FEW = 3;

    /** A column of more labels names units, such as users, of which no group needs to know. */
    private static final int MOST_LABELS = 200;

    /** Each of their labels is compared in every group, so all of them count. */
    private final Set<String> compared;

    private final Set<String> labels;
    private final List<String> groupColumns;

    Witnesses(Request request) {
        this.compared = request.columnsOf(Set.of("samples", "treatment", "truth")::contains);
        this.labels = request.columnsOf(key -> !key.equals("columns") && !key.equals("with"));
        this.groupColumns = request.groupColumns();
    }

    /** The witnesses of two sets of witnesses are those of all their rows. */
    Rows among(Rows rows) {
        BitSet picked = new BitSet();
        for (Column column : rows.table().columns()) {
            if (!groupColumns.contains(column.name())) {
                pick(column, picked);
            }
        }
        return rows.empty().add(rows, picked.stream());
    }

    private void pick(Column column, BitSet picked) {
        boolean text = !column.spec().type().isNumeric();
        int most = compared.contains(column.name())
                ? Integer.MAX_VALUE
                : text || labels.contains(column.name()) ? MOST_LABELS : FEW;
        Map<String, Integer> firstRows = new LinkedHashMap<>();
        for (int row = 0; row < column.size() && firstRows.size() <= most; row++) {
            if (!column.isMissing(row)) {
                firstRows.putIfAbsent(column.text(row), row);
            }
        }
        firstRows.values().stream().limit(firstRows.size() > most ? FEW : most).forEach(picked::set);
        if (text) {
            IntStream.range(0, column.size())
                    .filter(row -> !column.isMissing(row)
                            && Factor.asNumber(column.text(row)).isEmpty())
                    .findFirst()
                    .ifPresent(picked::set);
        } else {
            Comparator<Integer> byValue = Comparator.comparingDouble(column::number);
            for (Comparator<Integer> order : List.of(byValue, byValue.reversed())) {
                IntStream.range(0, column.size())
                        .filter(row -> !column.isMissing(row))
                        .boxed()
                        .min(order)
                        .ifPresent(picked::set);
            }
        }
    }
}
