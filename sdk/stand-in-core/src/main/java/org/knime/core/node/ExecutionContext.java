package org.knime.core.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.DataContainerSettings;

public class ExecutionContext extends ExecutionMonitor {
    public BufferedDataContainer createDataContainer(DataTableSpec spec) {
        return new BufferedDataContainer(spec);
    }

    public BufferedDataContainer createDataContainer(DataTableSpec spec, DataContainerSettings settings) {
        return createDataContainer(spec);
    }

    public ExecutionContext createSilentSubExecutionContext(double share) {
        return this;
    }

    public void clearTable(BufferedDataTable table) {}
}
