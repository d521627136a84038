package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.redraw.workflows.Cells;

class FlowVariablesCheck {
    @TempDir
    Path folder;

    @Test
    void anIntegerGivesTheSeedAndOneStringSeveralChoices() throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Bootstrap", folder)) {
            NativeNodeContainer node = open.node(2);
            Variables.control(
                    node,
                    Map.of(List.of("seed"), 7, List.of("statistic"), "mean", List.of("interval"), "basic,normal"));

            Nodes.execute(node);

            assertThat(Nodes.summary(node).column("Interval")).containsExactly("basic", "normal");
            assertThat(Nodes.variables(node)).containsEntry("redrawSeed", "7");
        }
    }

    @Test
    void aSingleResultIsPassedOnAndIsAnnouncedBeforeTheRun() throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Jackknife", folder)) {
            NativeNodeContainer node = open.node(2);
            open.reader();
            assertThat(Nodes.variables(node)).containsEntry("redrawEstimate", "NaN");

            Nodes.execute(node);

            Cells summary = Nodes.summary(node);
            for (String column : List.of("Estimate", "Lower", "Upper", "Level")) {
                assertThat(summary.column(column))
                        .containsExactly(Double.valueOf(Nodes.variables(node).get("redraw" + column)));
            }
        }
    }

    @Test
    void ofSeveralResultsOnlyTheirNumberIsPassedOn() throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Bootstrap", folder)) {
            Nodes.execute(open.node(2));

            assertThat(Nodes.variables(open.node(2)))
                    .containsEntry("redrawResults", "4")
                    .containsEntry("redrawEstimate", "NaN");
        }
    }
}
