package org.redraw.knime.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDriver;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortType;
import org.redraw.knime.regressionjackknife.RegressionJackknifeNodeFactory;

class PredictionsPortTest {
    private final BufferedDataTable data =
            Tables.of(Tables.column("x", 1.0, 2.0, 3.0, 4.0, 5.0), Tables.column("y", 1.0, 3.0, 2.0, 5.0, 4.0));

    private static NodeDriver node(int inputs) throws InvalidSettingsException {
        AnalysisNodeFactory factory = new RegressionJackknifeNodeFactory();
        NodeDriver node = new NodeDriver(factory.createNodeModel(new NodeCreationConfiguration() {
            @Override
            public Optional<PortsConfiguration> getPortConfig() {
                return Optional.of(() -> new PortType[inputs]);
            }
        }));
        node.load(Map.of("response", "y", "predictors", Loaded.filter("x")));
        return node;
    }

    @Test
    void withoutThePortTheNodeHasTheOutputsOfSavedWorkflows() throws Exception {
        assertThat(node(1).execute(new ExecutionContext(), data)).hasSize(3);
    }

    @Test
    void thePortAddsAnOutputWithARowForEachNewOne() throws Exception {
        BufferedDataTable newRows = Tables.of(Tables.column("x", 3.0, 6.0));
        NodeDriver node = node(2);
        List<BufferedDataTable> outputs = node.execute(new ExecutionContext(), data, newRows);
        assertThat(outputs).hasSize(4);
        assertThat(outputs.get(3).size()).isEqualTo(2);
        assertThat(node.configure(data.getDataTableSpec(), newRows.getDataTableSpec())
                        .get(3)
                        .findColumnIndex("Prediction Upper"))
                .isPositive();
    }

    @Test
    void anOpenPortOrAMissingPredictorFailsInConfigure() {
        assertThatThrownBy(() -> node(2).configure(data.getDataTableSpec()))
                .hasMessageContaining("Connect the rows to predict");
        assertThatThrownBy(() -> node(2).configure(
                                data.getDataTableSpec(),
                                Tables.of(Tables.column("z", 1.0)).getDataTableSpec()))
                .hasMessageContaining("lack the column 'x'");
    }
}
