package org.knime.core.node;

import java.io.File;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;

public abstract class NodeModel {
    private @Nullable String warning;

    protected NodeModel(int inputTables, int outputTables) {}

    protected abstract DataTableSpec[] configure(DataTableSpec[] inputs) throws InvalidSettingsException;

    protected abstract BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context)
            throws Exception;

    protected abstract void reset();

    protected abstract void saveSettingsTo(NodeSettingsWO settings);

    protected abstract void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException;

    protected abstract void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException;

    protected abstract void saveInternals(File folder, ExecutionMonitor monitor)
            throws IOException, CanceledExecutionException;

    protected abstract void loadInternals(File folder, ExecutionMonitor monitor)
            throws IOException, CanceledExecutionException;

    protected final void setWarningMessage(String message) {
        warning = message;
    }

    /** Not in KNIME: the last warning, for tests. */
    public final Optional<String> warning() {
        return Optional.ofNullable(warning);
    }
}
