package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;
import org.redraw.workflows.Cells;

/** What a user does with one node. Ports count as in KNIME: 0 is that of the flow variables. */
final class Nodes {
    static final String FACTORIES = "org.redraw.workflows.checks.Nodes#factories";
    static final String BOOTSTRAP = "org.redraw.knime.bootstrap.BootstrapNodeFactory";
    static final String PERMUTATION_TEST = "org.redraw.knime.permutation.PermutationTestNodeFactory";
    static final String REGRESSION_BOOTSTRAP = "org.redraw.knime.regressionbootstrap.RegressionBootstrapNodeFactory";
    static final String REGRESSION_JACKKNIFE = "org.redraw.knime.regressionjackknife.RegressionJackknifeNodeFactory";
    static final String RESAMPLE_TABLE = "org.redraw.knime.resample.ResampleTableNodeFactory";
    static final String LOOP_START = "org.redraw.knime.loopstart.LoopStartNodeFactory";
    static final String LOOP_END = "org.redraw.knime.loopend.LoopEndNodeFactory";
    static final String SUMMARIZE = "org.redraw.knime.summarize.SummarizeNodeFactory";

    private Nodes() {}

    /** The class names of all that Redraw registers. */
    static List<String> factories() {
        return Stream.of(Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.knime.workbench.repository.nodes"))
                .filter(node -> node.getContributor().getName().equals("org.redraw.knime"))
                .map(node -> node.getAttribute("factory-class"))
                .toList();
    }

    static String factory(NativeNodeContainer node) {
        return node.getNode().getFactory().getClass().getName();
    }

    static void connect(NativeNodeContainer from, int output, NativeNodeContainer to, int input) {
        to.getParent().addConnection(from.getID(), output, to.getID(), input);
    }

    static NodeSettings settings(NativeNodeContainer node) throws InvalidSettingsException {
        NodeSettings settings = new NodeSettings("node");
        node.getParent().saveNodeSettings(node.getID(), settings);
        return settings;
    }

    static void change(NativeNodeContainer node, Consumer<NodeSettings> modelSettings) throws InvalidSettingsException {
        NodeSettings settings = settings(node);
        modelSettings.accept(settings.getNodeSettings("model"));
        node.getParent().loadNodeSettings(node.getID(), settings);
    }

    /** Fails unless the node turns green. */
    static void execute(NativeNodeContainer node) throws InterruptedException {
        node.getParent().executeUpToHere(node.getID());
        node.getParent().waitWhileInExecution(5, TimeUnit.MINUTES);
        assertThat(node.getNodeContainerState().isExecuted())
                .as(node.getParent().printNodeSummary(node.getParent().getID(), 0) + node.getNodeMessage())
                .isTrue();
    }

    static BufferedDataTable table(NativeNodeContainer node, int port) {
        return (BufferedDataTable) node.getOutPort(port).getPortObject();
    }

    static Cells summary(NativeNodeContainer node) {
        return Cells.of(table(node, 1));
    }

    static double number(NativeNodeContainer node, String column, int row) {
        return (Double) summary(node).column(column).get(row);
    }

    /** The values that the node passes on, as text. */
    static Map<String, String> variables(NativeNodeContainer node) {
        Map<String, String> values = new TreeMap<>();
        node.getOutPort(0)
                .getFlowObjectStack()
                .getAllAvailableFlowVariables()
                .forEach((name, variable) -> values.put(name, variable.getValueAsString()));
        return values;
    }

    static String view(NativeNodeContainer node) throws IOException {
        try (InputStream page = NodeViewManager.getInstance()
                .getPageResourceManager()
                .getPage(NodeWrapper.of(node))
                .getInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
