package org.redraw.knime.dialog;

import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/**
 * The persistor of a field that only the dialog has.
 *
 * @param <T> the field's type
 */
interface NeverSaved<T> extends NodeParametersPersistor<T> {
    @Override
    default void save(T value, NodeSettingsWO settings) {}

    @Override
    default String[][] getConfigPaths() {
        return new String[0][];
    }
}
