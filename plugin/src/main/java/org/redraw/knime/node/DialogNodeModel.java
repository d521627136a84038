package org.redraw.knime.node;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
import org.knime.core.node.port.PortType;
import org.knime.node.parameters.NodeParameters;
import org.redraw.engine.InputException;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.DialogValues;
import org.redraw.knime.dialog.DialogWords;
import org.redraw.knime.dialog.NewNode;

/** A node whose dialog maps onto options of the engine. It turns the engine's refusals into KNIME's. */
public abstract class DialogNodeModel extends NodeModel {
    private final List<Option<?>> options;
    private final Class<? extends NodeParameters> parametersClass;

    /** Null until they are loaded, or guessed from the first input. */
    private @Nullable NodeParameters parameters;

    /** The first input is required, and any further ones are optional. */
    protected DialogNodeModel(
            List<Option<?>> options, Class<? extends NodeParameters> parametersClass, int inputs, int outputs) {
        super(ports(inputs, 1), ports(outputs, outputs));
        this.options = options;
        this.parametersClass = parametersClass;
    }

    private static PortType[] ports(int count, int required) {
        return IntStream.range(0, count)
                .mapToObj(port -> port < required ? BufferedDataTable.TYPE : BufferedDataTable.TYPE_OPTIONAL)
                .toArray(PortType[]::new);
    }

    final List<Option<?>> options() {
        return options;
    }

    /** A message of the engine with the dialog's titles in place of the options' keys. */
    protected final String inDialogWords(String engineMessage) {
        return new DialogWords(Dialog.of(parametersClass)).reword(engineMessage);
    }

    /** Checks the settings, and gives the outputs' specs; null for one that only the rows can tell. */
    protected abstract @Nullable DataTableSpec[] specs(
            DataTableSpec first, List<Optional<DataTableSpec>> further, Supplier<Settings> settings);

    protected abstract List<BufferedDataTable> run(
            BufferedDataTable first,
            List<Optional<BufferedDataTable>> further,
            Supplier<Settings> settings,
            ExecutionContext context)
            throws CanceledExecutionException;

    @Override
    @SuppressWarnings("NullAway") // KNIME takes null for a spec that is not known yet.
    protected final DataTableSpec[] configure(DataTableSpec[] inputs) throws InvalidSettingsException {
        if (parameters == null) {
            parameters = ofNewNode(inputs[0]);
        }
        NewNode newNode = new NewNode(parameters);
        boolean guessed = newNode.guess(inputs[0]);
        try {
            DataTableSpec[] specs = specs(inputs[0], further(inputs), () -> settings(inputs[0]));
            if (guessed) {
                setWarningMessage(
                        "Guessed " + newNode.describeColumns(settings(inputs[0])) + ". Check that in the dialog.");
            }
            return specs;
        } catch (InputException refusal) {
            throw new InvalidSettingsException(
                    inDialogWords(InputTables.inKnimesWords(String.valueOf(refusal.getMessage()), inputs[0])), refusal);
        }
    }

    @Override
    protected final BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context)
            throws InvalidSettingsException, CanceledExecutionException {
        try {
            return run(inputs[0], further(inputs), () -> settings(inputs[0].getDataTableSpec()), context)
                    .toArray(BufferedDataTable[]::new);
        } catch (CancellationException cancelled) {
            throw new CanceledExecutionException();
        } catch (OutOfMemoryError exhausted) {
            // The engine's estimates cannot see what other nodes hold. What this one held is free again by now.
            throw new InvalidSettingsException(
                    "KNIME's memory ran out. Use fewer rows or replicates, or raise -Xmx in knime.ini.", exhausted);
        } catch (InputException refusal) {
            throw invalid(refusal);
        }
    }

    private static <T> List<Optional<T>> further(T[] inputs) {
        return Arrays.stream(inputs).skip(1).map(Optional::ofNullable).toList();
    }

    private Settings settings(DataTableSpec input) {
        DialogValues values = new DialogValues(Objects.requireNonNull(parameters));
        values.checkCollection();
        return values.settings(input);
    }

    private NodeParameters ofNewNode(DataTableSpec input) {
        NodeParameters created = ModernNodeFactory.create(parametersClass);
        new NewNode(created).start(input);
        return created;
    }

    private InvalidSettingsException invalid(Exception refusal) {
        return new InvalidSettingsException(inDialogWords(String.valueOf(refusal.getMessage())), refusal);
    }

    @Override
    protected final void saveSettingsTo(NodeSettingsWO settings) {
        ModernNodeFactory.save(parameters == null ? ofNewNode(new DataTableSpec()) : parameters, settings);
    }

    @Override
    protected final void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
        try {
            new DialogValues(ModernNodeFactory.load(parametersClass, settings)).validate();
        } catch (InputException | InvalidSettingsException refusal) {
            throw invalid(refusal);
        }
    }

    @Override
    protected final void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
        parameters = ModernNodeFactory.load(parametersClass, settings);
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {}

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {}
}
