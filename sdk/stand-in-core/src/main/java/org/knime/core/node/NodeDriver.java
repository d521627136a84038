package org.knime.core.node;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.workflow.LoopStartNode;

/** Not in KNIME: takes a model through its life for tests, as a workflow would. */
public final class NodeDriver {
    private final NodeModel model;

    public NodeDriver(NodeModel model) {
        this.model = model;
    }

    public Map<String, Object> settings() {
        NodeSettings settings = new NodeSettings();
        model.saveSettingsTo(settings);
        return settings.entries();
    }

    /** Replaces all settings. */
    public void load(Map<String, ?> values) throws InvalidSettingsException {
        NodeSettings settings = new NodeSettings();
        settings.entries().putAll(values);
        model.validateSettings(settings);
        model.loadValidatedSettingsFrom(settings);
    }

    public List<DataTableSpec> configure(DataTableSpec... inputs) throws InvalidSettingsException {
        return Arrays.asList(model.configure(Arrays.copyOf(inputs, model.inputCount)));
    }

    /** Configures first, as KNIME does. */
    public List<BufferedDataTable> execute(ExecutionContext context, BufferedDataTable... inputs) throws Exception {
        configure(Stream.of(inputs)
                .map(table -> table == null ? null : table.getDataTableSpec())
                .toArray(DataTableSpec[]::new));
        model.continues = false;
        return Arrays.asList(model.execute(Arrays.copyOf(inputs, model.inputCount), context));
    }

    /** Makes this node the end of the loop that the other starts. */
    public void close(NodeDriver start) {
        model.loopStart = (LoopStartNode) start.model;
    }

    /** Whether the last execution asked for another iteration. */
    public boolean continues() {
        return model.continues;
    }

    public Map<String, Object> variables() {
        return Map.copyOf(model.variables);
    }

    /** Gives the first input another handler, as a new connection does. */
    public void connect(HiLiteHandler input) {
        model.inputHiLites = input;
        model.setInHiLiteHandler(0, input);
    }

    public HiLiteHandler hiLites(int outputPort) {
        return model.getOutHiLiteHandler(outputPort);
    }

    public void reset() {
        model.reset();
    }

    public void saveInternals(Path folder) throws IOException, CanceledExecutionException {
        model.saveInternals(folder.toFile(), new ExecutionMonitor());
    }

    public void loadInternals(Path folder) throws IOException, CanceledExecutionException {
        model.loadInternals(folder.toFile(), new ExecutionMonitor());
    }
}
