package org.redraw.knime.dialog;

import java.util.function.Supplier;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;

/**
 * Keeps a hidden field equal to a list's entries, joined by commas: a dialog can test a text against a pattern, but it
 * cannot look into a list.
 */
public abstract class ListEcho implements StateProvider<String> {
    private final Class<? extends ParameterReference<String[]>> list;
    private Supplier<String[]> entries = () -> new String[0];

    protected ListEcho(Class<? extends ParameterReference<String[]>> list) {
        this.list = list;
    }

    final Class<?> list() {
        return list;
    }

    @Override
    public final void init(StateProviderInitializer dialog) {
        dialog.computeBeforeOpenDialog();
        entries = dialog.computeFromValueSupplier(list);
    }

    @Override
    public final String computeState(NodeParametersInput input) {
        return String.join(",", entries.get());
    }

    /** Keeps the hidden field out of the saved settings. */
    public static final class Unsaved implements NodeParametersPersistor<String> {
        @Override
        public String load(NodeSettingsRO settings) {
            return "";
        }

        @Override
        public void save(String value, NodeSettingsWO settings) {}

        @Override
        public String[][] getConfigPaths() {
            return new String[0][];
        }
    }
}
