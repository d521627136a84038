package org.redraw.knime.dialog;

import java.util.Objects;
import java.util.function.Supplier;
import org.knime.core.node.NodeSettingsRO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;

/**
 * Keeps a hidden, unsaved field equal to another as text. A dialog cannot look into a list, but it can match its echo.
 * And while a change is handled, the echo still has the value before it; on opening, it is empty.
 */
public abstract class Echo implements StateProvider<String>, ParameterReference<String> {
    private final Class<? extends ParameterReference<?>> source;
    private Supplier<?> value = () -> "";

    protected Echo(Class<? extends ParameterReference<?>> source) {
        this.source = source;
    }

    final Class<?> source() {
        return source;
    }

    @Override
    @SuppressWarnings("unchecked") // any value is an Object
    public final void init(StateProviderInitializer dialog) {
        dialog.computeBeforeOpenDialog();
        value = dialog.computeFromValueSupplier((Class<? extends ParameterReference<Object>>) source);
    }

    @Override
    public final String computeState(NodeParametersInput input) {
        return value.get() instanceof String[] entries ? String.join(",", entries) : Objects.toString(value.get(), "");
    }

    /** Keeps the hidden field out of the saved settings. */
    public static final class Unsaved implements NeverSaved<String> {
        @Override
        public String load(NodeSettingsRO settings) {
            return "";
        }
    }
}
