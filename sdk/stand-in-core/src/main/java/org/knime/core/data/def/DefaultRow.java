package org.knime.core.data.def;

import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;

public class DefaultRow implements DataRow {
    private final RowKey key;
    private final List<DataCell> cells;

    public DefaultRow(String key, List<DataCell> cells) {
        this.key = new RowKey(key);
        this.cells = List.copyOf(cells);
    }

    @Override
    public RowKey getKey() {
        return key;
    }

    @Override
    public DataCell getCell(int index) {
        return cells.get(index);
    }
}
