package org.redraw.knime.node;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.Result;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.Page;
import org.redraw.knime.dialog.DialogValues;

/** Parameters and a table in, one call of the engine, tables and a view out. */
public final class AnalysisNodeModel extends NodeModel {
    private static final String VIEW_FILE = "view.json";

    private final Analysis analysis;
    private final Class<? extends NodeParameters> parametersClass;

    /** Null until they are loaded, or guessed from the first input. */
    private @Nullable NodeParameters parameters;

    private volatile @Nullable String viewData;

    AnalysisNodeModel(Analysis analysis, Class<? extends NodeParameters> parametersClass, int outputCount) {
        super(1, outputCount);
        this.analysis = analysis;
        this.parametersClass = parametersClass;
    }

    @Override
    protected DataTableSpec[] configure(DataTableSpec[] inputs) throws InvalidSettingsException {
        if (parameters == null) {
            parameters = ModernNodeFactory.create(parametersClass);
            DialogValues.includeNumericColumns(parameters, inputs[0]);
        }
        return plan(inputs[0]).outputs().values().stream()
                .map(OutputTables::spec)
                .toArray(DataTableSpec[]::new);
    }

    @Override
    protected BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context)
            throws InvalidSettingsException, CanceledExecutionException {
        Plan plan = plan(inputs[0].getDataTableSpec());
        context.setMessage("Reading the table");
        Table input = InputTables.read(inputs[0], plan.inputColumns(), new Stage(context, 0, 0.1));
        context.setMessage("Resampling");
        Result result = run(plan, input, new Stage(context, 0.1, 0.9));
        context.setMessage("Writing the results");
        List<Table> tables = List.copyOf(result.tables().values());
        Stage writing = new Stage(context, 0.9, 1);
        BufferedDataTable[] outputs = new BufferedDataTable[tables.size()];
        for (int port = 0; port < outputs.length; port++) {
            outputs[port] = OutputTables.write(tables.get(port), context, writing.part(port, outputs.length));
        }
        if (!result.warnings().isEmpty()) {
            setWarningMessage(String.join("\n", result.warnings()));
        }
        viewData = Page.data(result.view());
        return outputs;
    }

    private Plan plan(DataTableSpec input) throws InvalidSettingsException {
        try {
            Settings settings =
                    new DialogValues(analysis.options(), Objects.requireNonNull(parameters)).settings(input);
            Plan plan = analysis.plan(InputTables.spec(input), settings);
            InputTables.requireReadable(input, plan.inputColumns());
            return plan;
        } catch (InputException refusal) {
            throw invalid(refusal);
        }
    }

    private static Result run(Plan plan, Table input, Stage stage)
            throws InvalidSettingsException, CanceledExecutionException {
        try {
            return plan.run(input, new KnimeHost(stage));
        } catch (CancellationException cancelled) {
            throw new CanceledExecutionException();
        } catch (InputException refusal) {
            throw invalid(refusal);
        }
    }

    private static InvalidSettingsException invalid(InputException refusal) {
        return new InvalidSettingsException(String.valueOf(refusal.getMessage()), refusal);
    }

    Optional<String> viewData() {
        return Optional.ofNullable(viewData);
    }

    @Override
    protected void reset() {
        viewData = null;
    }

    @Override
    protected void saveSettingsTo(NodeSettingsWO settings) {
        ModernNodeFactory.save(parameters == null ? ModernNodeFactory.create(parametersClass) : parameters, settings);
    }

    @Override
    protected void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
        try {
            new DialogValues(analysis.options(), ModernNodeFactory.load(parametersClass, settings)).validate();
        } catch (InputException refusal) {
            throw invalid(refusal);
        }
    }

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
        parameters = ModernNodeFactory.load(parametersClass, settings);
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        String data = viewData;
        if (data != null) {
            Files.writeString(folder.toPath().resolve(VIEW_FILE), data);
        }
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        Path file = folder.toPath().resolve(VIEW_FILE);
        // A node on an inactive branch counts as executed but has no view.
        viewData = Files.exists(file) ? Files.readString(file) : null;
    }
}
