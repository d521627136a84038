package org.knime.core.node;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.CloseableDataRowIterable;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.port.PortType;

public final class BufferedDataTable implements Iterable<DataRow> {
    public static final PortType TYPE = new PortType();
    public static final PortType TYPE_OPTIONAL = new PortType();

    private final DataTableSpec spec;
    private final List<DataRow> rows;

    BufferedDataTable(DataTableSpec spec, List<DataRow> rows) {
        this.spec = spec;
        this.rows = rows;
    }

    public DataTableSpec getDataTableSpec() {
        return spec;
    }

    public long size() {
        return rows.size();
    }

    /** Asking for a cell that the filter leaves out fails. */
    public CloseableDataRowIterable filter(TableFilter filter) {
        Set<Integer> columns = filter.getMaterializeColumnIndices().orElseThrow();
        return () -> closeable(
                rows.stream().<DataRow>map(row -> new FilteredRow(row, columns)).iterator());
    }

    private record FilteredRow(DataRow row, Set<Integer> columns) implements DataRow {
        @Override
        public RowKey getKey() {
            return row.getKey();
        }

        @Override
        public DataCell getCell(int index) {
            if (!columns.contains(index)) {
                throw new IllegalStateException("Column " + index + " is not materialized.");
            }
            return row.getCell(index);
        }
    }

    @Override
    public CloseableRowIterator iterator() {
        return closeable(rows.iterator());
    }

    private static CloseableRowIterator closeable(Iterator<DataRow> remaining) {
        return new CloseableRowIterator() {
            @Override
            public boolean hasNext() {
                return remaining.hasNext();
            }

            @Override
            public DataRow next() {
                return remaining.next();
            }

            @Override
            public void close() {}
        };
    }
}
