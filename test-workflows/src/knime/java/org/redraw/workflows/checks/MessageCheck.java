package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeMessage;

class MessageCheck {
    @TempDir
    Path folder;

    @Test
    void aWarningIsOneShortLineWithAnIssueAndResolutions() throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Bootstrap", folder)) {
            NativeNodeContainer node = open.node(2);
            Nodes.change(node, settings -> settings.addInt("replicates", 99));

            Nodes.execute(node);

            NodeMessage message = node.getNodeMessage();
            assertThat(message.getMessageType()).isEqualTo(NodeMessage.Type.WARNING);
            assertThat(message.getMessage()).matches(".{1,120} \\(\\d+ more warnings?\\)");
            assertThat(message.getIssue().orElseThrow()).contains("few replicates", "Small sample");
            assertThat(message.getResolutions())
                    .contains("Use more replicates, or lower option 'Confidence level (%)'.");
        }
    }

    @Test
    void aRefusalNamesTheControlByItsTitle() throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Bootstrap", folder)) {
            NativeNodeContainer node = open.node(2);

            assertThatThrownBy(() -> Nodes.change(node, settings -> settings.addString("seed", "seven")))
                    .hasMessageContaining("'Seed'");
            assertThat(new Dialog(node).descriptions()).containsKey("Seed");
        }
    }
}
