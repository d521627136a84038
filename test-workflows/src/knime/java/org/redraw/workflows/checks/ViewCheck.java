package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.wizard.page.WizardPageUtil;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.webui.node.view.NodeViewManager;

class ViewCheck {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Nodes.FACTORIES)
    void everyNodeButTheLoopStartHasAViewForReports(String factory) throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Jackknife", folder)) {
            NativeNodeContainer node = open.add(factory);

            assertThat(NodeViewManager.hasNodeView(node)
                            && NodeViewManager.getInstance().canBeUsedInReport(node))
                    .isEqualTo(!factory.equals(Nodes.LOOP_START));
        }
    }

    @Test
    void aViewIsOnItsComponentsPageUnlessItIsInAMetanode() throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Jackknife", folder)) {
            NodeID component = collapse(open.manager(), open.node(2).getID());
            open.manager().convertMetaNodeToSubNode(component);
            WorkflowManager inside =
                    ((SubNodeContainer) open.manager().getNodeContainer(component)).getWorkflowManager();
            Collection<NativeNodeContainer> onThePage = WizardPageUtil.getWizardPageNodes(inside);
            assertThat(onThePage).map(NativeNodeContainer::getName).containsExactly("Jackknife");

            collapse(inside, onThePage.iterator().next().getID());

            assertThat(WizardPageUtil.getWizardPageNodes(inside)).isEmpty();
        }
    }

    private static NodeID collapse(WorkflowManager parent, NodeID node) {
        return parent.collapseIntoMetaNode(new NodeID[] {node}, new WorkflowAnnotationID[0], "Metanode")
                .getCollapsedMetanodeID();
    }
}
