package org.redraw.knime.dialog;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParametersInput;
import org.redraw.engine.table.NumberColumn;

/** The labels that a column holds, sorted and spelled as the engine reads them. */
final class ColumnLabels {
    private static final int MOST_LABELS = 200;
    private static final int MOST_ROWS = 100_000;

    private ColumnLabels() {}

    /** From the first rows if the column has no values in its domain, as numbers never do, and the table is there. */
    static List<String> of(NodeParametersInput input, String name) {
        DataTableSpec spec = input.getInTableSpec(0).orElseGet(DataTableSpec::new);
        int index = spec.findColumnIndex(name);
        if (index < 0 || !ColumnTypes.isReadable(spec.getColumnSpec(index))) {
            return List.of();
        }
        DataColumnSpec column = spec.getColumnSpec(index);
        return input.getInTable(0)
                .filter(table -> !column.getDomain().hasValues())
                .map(table -> inRows(table, index))
                .orElseGet(() -> inDomain(column));
    }

    static List<String> inDomain(List<DataColumnSpec> columns, String name) {
        return columns.stream()
                .filter(column -> column.getName().equals(name))
                .findAny()
                .map(ColumnLabels::inDomain)
                .orElse(List.of());
    }

    /** For whole numbers, all within the bounds. None if they are unknown or too many. */
    static List<String> inDomain(DataColumnSpec column) {
        DataColumnDomain domain = column.getDomain();
        if (domain.hasValues()) {
            return domain.getValues().stream()
                    .filter(cell -> !cell.isMissing())
                    .map(ColumnLabels::label)
                    .sorted()
                    .toList();
        }
        if (domain.hasBounds()
                && domain.getLowerBound() instanceof LongValue lower
                && domain.getUpperBound() instanceof LongValue upper
                && (double) upper.getLongValue() - lower.getLongValue() < MOST_LABELS) {
            return LongStream.rangeClosed(lower.getLongValue(), upper.getLongValue())
                    .mapToObj(Long::toString)
                    .toList();
        }
        return List.of();
    }

    private static List<String> inRows(BufferedDataTable table, int index) {
        Map<String, Double> numbers = new TreeMap<>();
        try (CloseableRowIterator rows = table.iterator()) {
            for (int row = 0; row < MOST_ROWS && numbers.size() < MOST_LABELS && rows.hasNext(); row++) {
                DataCell cell = rows.next().getCell(index);
                if (!cell.isMissing()) {
                    numbers.put(label(cell), cell instanceof DoubleValue number ? number.getDoubleValue() : 0.0);
                }
            }
        }
        return numbers.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String label(DataCell cell) {
        if (cell instanceof BooleanValue flag) {
            return Boolean.toString(flag.getBooleanValue());
        }
        if (cell instanceof LongValue whole) {
            return Long.toString(whole.getLongValue());
        }
        if (cell instanceof DoubleValue number) {
            return NumberColumn.format(number.getDoubleValue());
        }
        return cell instanceof StringValue text ? text.getStringValue() : cell.toString();
    }
}
