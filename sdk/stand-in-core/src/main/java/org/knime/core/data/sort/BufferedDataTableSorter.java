package org.knime.core.data.sort;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;

public class BufferedDataTableSorter {
    private final BufferedDataTable table;
    private final Comparator<DataRow> order;

    public BufferedDataTableSorter(BufferedDataTable table, Comparator<DataRow> order) {
        this.table = table;
        this.order = order;
    }

    public CloseableRowIterator sortedIterator(ExecutionContext context) throws CanceledExecutionException {
        List<DataRow> rows = new ArrayList<>();
        table.forEach(rows::add);
        rows.sort(order);
        BufferedDataContainer sorted = context.createDataContainer(table.getDataTableSpec());
        rows.forEach(sorted::addRowToTable);
        sorted.close();
        return sorted.getTable().iterator();
    }
}
