package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.redraw.workflows.Cells;

class PredictionsCheck {
    private static final int NODE = 2;
    private static final int PREDICTIONS = 4;

    @ParameterizedTest
    @ValueSource(strings = {"Regression Bootstrap", "Regression Jackknife"})
    void thePortIsAddedToASavedNodeAndStaysAfterReloading(String example, @TempDir Path folder) throws Exception {
        OpenWorkflow first = OpenWorkflow.example(example, folder);
        try (first) {
            NativeNodeContainer cars = first.reader();
            ModifiableNodeCreationConfiguration ports =
                    first.node(NODE).getNode().getCopyOfCreationConfig().orElseThrow();
            ports.getPortConfig()
                    .orElseThrow()
                    .getExtendablePorts()
                    .get("Predictions")
                    .addPort(BufferedDataTable.TYPE);
            first.manager().replaceNode(first.node(NODE).getID(), ports);
            Nodes.connect(cars, 1, first.node(NODE), 2);
            new Dialog(first.node(NODE)).applyAndClose();
            first.executeAll();
            first.save();
        }

        try (OpenWorkflow reloaded = OpenWorkflow.open(first.saved())) {
            Cells predictions = Cells.of(Nodes.table(reloaded.node(NODE), PREDICTIONS));
            assertThat(predictions.rows()).hasSize(50);
            // R: predict(lm(dist ~ speed, cars), cars[1, ])
            assertThat((Double) predictions.column("Prediction").get(0)).isCloseTo(-1.849459854, within(1e-8));
        }
    }
}
