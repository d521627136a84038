package org.redraw.knime.node;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.node.parameters.NodeParameters;
import org.redraw.engine.Result;
import org.redraw.engine.option.Option;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.Page;

/** A node that passes on a result of the engine: its tables, its warnings and its view. */
public abstract class ResultNodeModel extends DialogNodeModel {
    private static final String VIEW_FILE = "view.json";

    private volatile @Nullable String viewData;

    protected ResultNodeModel(
            List<Option<?>> options, Class<? extends NodeParameters> parametersClass, int inputs, int outputs) {
        super(options, parametersClass, inputs, outputs);
    }

    /** Writes the result's first tables, and keeps its warnings and its view. */
    protected final List<BufferedDataTable> publish(
            Result result, int tableCount, ExecutionContext context, Stage stage) throws CanceledExecutionException {
        context.setMessage("Writing the results");
        List<Table> tables = List.copyOf(result.tables().values());
        List<BufferedDataTable> outputs = new ArrayList<>();
        for (int port = 0; port < tableCount; port++) {
            outputs.add(OutputTables.write(tables.get(port), context, stage.part(port, tableCount)));
        }
        if (!result.warnings().isEmpty()) {
            setWarningMessage(String.join("\n", result.warnings()));
        }
        viewData = Page.data(result.view());
        return outputs;
    }

    final Optional<String> viewData() {
        return Optional.ofNullable(viewData);
    }

    @Override
    protected void reset() {
        viewData = null;
    }

    @Override
    protected final void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        String data = viewData;
        if (data != null) {
            Files.writeString(folder.toPath().resolve(VIEW_FILE), data);
        }
    }

    @Override
    protected final void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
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
