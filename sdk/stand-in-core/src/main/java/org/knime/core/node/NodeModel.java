package org.knime.core.node;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.message.Message;
import org.knime.core.node.port.PortType;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.workflow.LoopStartNode;

public abstract class NodeModel {
    private @Nullable Message warning;
    HiLiteHandler inputHiLites = new HiLiteHandler();

    final int inputCount;
    final Map<String, Object> variables = new HashMap<>();

    @Nullable
    LoopStartNode loopStart;

    boolean continues;

    protected NodeModel(PortType[] inputs, PortType[] outputs) {
        this.inputCount = inputs.length;
    }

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
        warning = Message.builder().withSummary(message).build().orElseThrow();
    }

    protected final void setWarning(Message message) {
        warning = message;
    }

    /** Not in KNIME: the last warning, for tests. */
    public final Optional<Message> warning() {
        return Optional.ofNullable(warning);
    }

    public final HiLiteHandler getInHiLiteHandler(int port) {
        return inputHiLites;
    }

    protected void setInHiLiteHandler(int port, HiLiteHandler handler) {}

    protected HiLiteHandler getOutHiLiteHandler(int port) {
        return inputHiLites;
    }

    protected void onDispose() {}

    protected final void pushFlowVariableDouble(String name, double value) {
        variables.put(name, value);
    }

    protected final void pushFlowVariableInt(String name, int value) {
        variables.put(name, value);
    }

    protected final void pushFlowVariableString(String name, String value) {
        variables.put(name, value);
    }

    protected final void continueLoop() {
        continues = true;
    }

    protected final @Nullable LoopStartNode getLoopStartNode() {
        return loopStart;
    }
}
