package org.knime.core.node;

import org.knime.core.data.DataTableSpec;

public class ExecutionContext extends ExecutionMonitor {
    public BufferedDataContainer createDataContainer(DataTableSpec spec) {
        return new BufferedDataContainer(spec);
    }

    public ExecutionContext createSilentSubExecutionContext(double share) {
        return this;
    }

    public void clearTable(BufferedDataTable table) {}
}
