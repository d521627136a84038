package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.workflow.FileNativeNodeContainerPersistor;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.redraw.workflows.Workflow;

/** A workflow that KNIME has loaded without any complaint. */
record OpenWorkflow(Workflow saved, WorkflowManager manager) implements AutoCloseable {
    static OpenWorkflow open(Workflow saved) throws Exception {
        WorkflowLoadResult result = WorkflowManager.loadProject(
                saved.folder().toFile(),
                new ExecutionMonitor(),
                new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(saved.folder(), null)));
        assertThat(result.getType())
                .as(result.getFilteredError("", LoadResultEntryType.Warning))
                .isEqualTo(LoadResultEntryType.Ok);
        return new OpenWorkflow(saved, result.getWorkflowManager());
    }

    /** A copy of one of today's examples. */
    static OpenWorkflow example(String name, Path folder) throws Exception {
        return open(Workflow.named(name).copyInto(folder));
    }

    NativeNodeContainer node(int number) {
        return (NativeNodeContainer) manager.getNodeContainer(manager.getID().createChild(number));
    }

    /** The CSV Reader, executed, so that its columns have domains. */
    NativeNodeContainer reader() throws InterruptedException {
        Nodes.execute(node(1));
        return node(1);
    }

    /** Adds the table's node, and executes it. */
    NativeNodeContainer source(GivenTable table) throws InterruptedException {
        NativeNodeContainer node = add(table);
        Nodes.execute(node);
        return node;
    }

    List<NativeNodeContainer> nodes() {
        return manager.getNodeContainers().stream()
                .map(NativeNodeContainer.class::cast)
                .toList();
    }

    List<NativeNodeContainer> redrawNodes() {
        return nodes().stream()
                .filter(node -> Nodes.factories().contains(Nodes.factory(node)))
                .toList();
    }

    NativeNodeContainer add(NodeFactory<?> factory) {
        return (NativeNodeContainer) manager.getNodeContainer(manager.createAndAddNode(factory));
    }

    NativeNodeContainer add(String factory) throws Exception {
        return add(FileNativeNodeContainerPersistor.loadNodeFactory(factory));
    }

    NativeNodeContainer addAfter(NativeNodeContainer source, String factory) throws Exception {
        NativeNodeContainer node = add(factory);
        Nodes.connect(source, 1, node, 1);
        return node;
    }

    void executeAll() throws InterruptedException {
        manager.executeAll();
        for (NativeNodeContainer node : nodes()) {
            Nodes.execute(node);
        }
    }

    void save() throws Exception {
        manager.save(saved.folder().toFile(), new ExecutionMonitor(), true);
    }

    @Override
    public void close() {
        manager.getParent().removeProject(manager.getID());
    }
}
