package org.knime.core.data;

import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec {
    private final List<DataColumnSpec> columns;

    public DataTableSpec(DataColumnSpec... columns) {
        this.columns = List.of(columns);
    }

    public Stream<DataColumnSpec> stream() {
        return columns.stream();
    }

    public int findColumnIndex(String name) {
        return stream().map(DataColumnSpec::getName).toList().indexOf(name);
    }

    public DataColumnSpec getColumnSpec(int index) {
        return columns.get(index);
    }

    public int getNumColumns() {
        return columns.size();
    }
}
