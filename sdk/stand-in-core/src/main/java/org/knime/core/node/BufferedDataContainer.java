package org.knime.core.node;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;

public class BufferedDataContainer {
    private final DataTableSpec spec;
    private final Map<String, DataRow> rows = new LinkedHashMap<>();
    private boolean closed;

    BufferedDataContainer(DataTableSpec spec) {
        this.spec = spec;
    }

    public void addRowToTable(DataRow row) {
        if (rows.put(row.getKey().getString(), row) != null) {
            throw new IllegalArgumentException(
                    "Duplicate row ID " + row.getKey().getString());
        }
    }

    public void close() {
        closed = true;
    }

    public BufferedDataTable getTable() {
        if (!closed) {
            throw new IllegalStateException("The container is still open.");
        }
        return new BufferedDataTable(spec, List.copyOf(rows.values()));
    }
}
