package org.knime.core.node;

import java.util.Iterator;
import java.util.List;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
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

    @Override
    public CloseableRowIterator iterator() {
        Iterator<DataRow> remaining = rows.iterator();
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
