package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.node.workflow.NativeNodeContainer;

class DurationCheck {
    @Test
    void aNewBootstrapAnalysesDurationsInSeconds(@TempDir Path folder) throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Bootstrap", folder)) {
            NativeNodeContainer node = open.addAfter(open.add(new Timings()), Nodes.BOOTSTRAP);

            Nodes.execute(node);

            assertThat(Nodes.summary(node).column("Estimate")).containsExactly(15.5 * 60);
            assertThat(Nodes.summary(node).column("Notes").toString()).contains("seconds");
        }
    }
}
