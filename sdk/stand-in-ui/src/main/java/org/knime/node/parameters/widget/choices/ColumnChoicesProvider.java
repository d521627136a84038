package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

public interface ColumnChoicesProvider extends StateProvider<List<?>> {
    List<DataColumnSpec> columnChoices(NodeParametersInput input);

    @Override
    default void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
    }

    @Override
    default List<?> computeState(NodeParametersInput input) {
        return columnChoices(input);
    }
}
