package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.node.workflow.NativeNodeContainer;

class DurationCheck {
    @Test
    void aNewBootstrapAnalysesDurationsInSeconds(@TempDir Path folder) throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Bootstrap", folder)) {
            GivenTable timings = new GivenTable()
                    .with(
                            "wait",
                            IntStream.rangeClosed(1, 30)
                                    .mapToObj(Duration::ofMinutes)
                                    .map(DurationCellFactory::create));
            NativeNodeContainer node = open.addAfter(open.source(timings), Nodes.BOOTSTRAP);

            Nodes.execute(node);

            assertThat(Nodes.summary(node).column("Estimate")).containsExactly(15.5 * 60);
            assertThat(Nodes.summary(node).column("Notes").toString()).contains("seconds");
        }
    }
}
