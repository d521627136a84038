package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.node.workflow.NativeNodeContainer;

class CancellingCheck {
    @Test
    void aLongRunStopsAndTheNodeThenRunsAgain(@TempDir Path folder) throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Bootstrap", folder)) {
            NativeNodeContainer node = open.node(2);
            open.reader();
            Nodes.change(node, settings -> {
                settings.addStringArray("interval", "studentized");
                settings.addInt("inner-replicates", 1_000);
                settings.addInt("replicates", 1_000_000);
            });
            CountDownLatch underWay = new CountDownLatch(2);
            node.addProgressListener(progress -> underWay.countDown());
            open.manager().executeUpToHere(node.getID());
            assertThat(underWay.await(1, TimeUnit.MINUTES)).isTrue();
            assertThat(node.getNodeContainerState().isExecutionInProgress()).isTrue();

            open.manager().cancelExecution(node);

            assertThat(open.manager().waitWhileInExecution(10, TimeUnit.SECONDS))
                    .isTrue();
            assertThat(node.getNodeContainerState().isConfigured()).isTrue();
            Nodes.change(node, settings -> settings.addInt("replicates", 99));
            Nodes.execute(node);
        }
    }
}
