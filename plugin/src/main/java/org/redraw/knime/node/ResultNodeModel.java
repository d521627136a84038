package org.redraw.knime.node;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.node.parameters.NodeParameters;
import org.redraw.engine.Result;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.Page;

/** A node that passes on a result of the engine: its tables, its warnings, its variables and its view. */
public abstract class ResultNodeModel extends HilitingNodeModel {
    private static final String VIEW_FILE = "view.json";

    private volatile @Nullable String viewData;

    protected ResultNodeModel(
            List<Option<?>> options, Class<? extends NodeParameters> parametersClass, int inputs, int outputs) {
        super(options, parametersClass, inputs, outputs);
    }

    /** Checks the settings, and gives the outputs' specs; null for one that only the rows can tell. */
    protected abstract @Nullable DataTableSpec[] resultSpecs(
            DataTableSpec first, List<Optional<DataTableSpec>> further, Supplier<Settings> settings);

    @Override
    protected final @Nullable DataTableSpec[] specs(
            DataTableSpec first, List<Optional<DataTableSpec>> further, Supplier<Settings> settings) {
        offer(ResultVariables.beforeTheRun());
        return resultSpecs(first, further, settings);
    }

    /**
     * Writes the result's first tables, and passes on the rest of it.
     *
     * @param source the columns that the result was computed from
     */
    protected final List<BufferedDataTable> publish(
            Result result, InputColumns source, int tableCount, ExecutionContext context, Stage stage)
            throws CanceledExecutionException {
        context.setMessage("Writing the results");
        boolean inSeconds = !source.reading().inSeconds().isEmpty();
        Table summary = inSeconds ? Durations.withUnit(result.summary()) : result.summary();
        List<BufferedDataTable> outputs = new ArrayList<>();
        outputs.add(OutputTables.write(
                summary, source.keys().columns(summary, source.reading()), context, stage.part(0, tableCount)));
        List<Table> tables = List.copyOf(result.tables().values());
        for (int port = 1; port < tableCount; port++) {
            outputs.add(OutputTables.write(tables.get(port), context, stage.part(port, tableCount)));
        }
        warn(result.warnings());
        offer(ResultVariables.of(result));
        // No title has a character that JSON would escape.
        viewData = inDialogWords(Page.data(inSeconds ? Durations.withUnit(result.view()) : result.view()));
        return outputs;
    }

    /** Replaces the node's warning, unless there is nothing to say. */
    final void warn(List<String> warnings) {
        if (!warnings.isEmpty()) {
            setWarning(NodeWarning.of(warnings.stream().map(this::inDialogWords).toList()));
        }
    }

    private void offer(ResultVariables variables) {
        pushFlowVariableInt(ResultVariables.RESULTS, variables.results());
        pushFlowVariableString(ResultVariables.SEED, variables.seed());
        variables.numbers().forEach(this::pushFlowVariableDouble);
    }

    final Optional<String> viewData() {
        return Optional.ofNullable(viewData);
    }

    @Override
    protected void reset() {
        super.reset();
        viewData = null;
    }

    @Override
    protected final void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        super.saveInternals(folder, monitor);
        String data = viewData;
        if (data != null) {
            Files.writeString(folder.toPath().resolve(VIEW_FILE), data);
        }
    }

    @Override
    protected final void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        super.loadInternals(folder, monitor);
        Path file = folder.toPath().resolve(VIEW_FILE);
        // A node on an inactive branch counts as executed but has no view.
        viewData = Files.exists(file) ? Files.readString(file) : null;
    }

    /** The page of the view. */
    final String page() {
        return viewData()
                .map(Page::html)
                .orElse("<!DOCTYPE html><meta charset=\"utf-8\"><p>Execute the node to see its result.</p>");
    }
}
