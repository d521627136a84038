package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.webui.node.view.NodeViewManager;
import org.redraw.workflows.Cells;
import org.redraw.workflows.Workflow;

class SavingCheck {
    private record Outcome(List<Cells> tables, NodeMessage message, Map<String, String> variables, String view) {}

    @ParameterizedTest
    @MethodSource(Workflow.ALL)
    void aReloadedExampleHasItsTablesWarningsVariablesAndViews(Workflow example, @TempDir Path folder)
            throws Exception {
        Workflow copy = example.copyInto(folder);
        List<Outcome> before;
        try (OpenWorkflow open = OpenWorkflow.open(copy)) {
            open.executeAll();
            before = outcomes(open);
            open.save();
        }

        try (OpenWorkflow open = OpenWorkflow.open(copy)) {
            assertThat(open.manager().getNodeContainerState().isExecuted()).isTrue();
            List<Outcome> after = outcomes(open);
            assertThat(after).isNotEmpty().hasSameSizeAs(before);
            for (int node = 0; node < after.size(); node++) {
                assertThat(after.get(node).message()).isEqualTo(before.get(node).message());
                assertThat(after.get(node).variables())
                        .isEqualTo(before.get(node).variables());
                // As a condition, because a failure would print megabytes.
                assertThat(after.get(node).equals(before.get(node)))
                        .as("same tables and view")
                        .isTrue();
            }
        }
    }

    private static List<Outcome> outcomes(OpenWorkflow open) throws IOException {
        List<Outcome> outcomes = new ArrayList<>();
        for (NativeNodeContainer node : open.redrawNodes()) {
            outcomes.add(new Outcome(
                    IntStream.range(1, node.getNrOutPorts())
                            .mapToObj(port -> Cells.of(Nodes.table(node, port)))
                            .toList(),
                    node.getNodeMessage(),
                    Nodes.variables(node),
                    NodeViewManager.hasNodeView(node) ? Nodes.view(node) : ""));
        }
        return outcomes;
    }
}
