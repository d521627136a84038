package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.redraw.workflows.Cells;
import org.redraw.workflows.Release;
import org.redraw.workflows.Setting;
import org.redraw.workflows.Variant;
import org.redraw.workflows.Workflow;

class ReleaseCheck {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Release.WORKFLOWS)
    void itGivesTheReleasesTables(Workflow workflow) throws Exception {
        try (OpenWorkflow open = OpenWorkflow.open(workflow.copyInto(folder))) {
            open.executeAll();

            assertTablesKept(open.saved());
        }
    }

    @ParameterizedTest
    @MethodSource(Release.WORKFLOWS)
    void itStillDoesAfterItsDialogsWereOpenedAndApplied(Workflow workflow) throws Exception {
        try (OpenWorkflow open = OpenWorkflow.open(workflow.copyInto(folder))) {
            open.reader();
            for (NativeNodeContainer node : open.redrawNodes()) {
                new Dialog(node).applyAndClose();
            }
            open.executeAll();

            assertTablesKept(open.saved());
        }
    }

    @ParameterizedTest
    @MethodSource(Release.VARIANTS)
    void aFlowVariableCanGiveEachOfItsSettings(Variant variant) throws Exception {
        try (OpenWorkflow open = OpenWorkflow.open(variant.workflow().copyInto(folder))) {
            Map<Integer, Setting> overridden = variant.workflow().redrawNodes();
            variant.changes()
                    .forEach(
                            change -> overridden.get(change.node()).get("model").set(change.path(), change.value()));
            for (Map.Entry<Integer, Setting> node : overridden.entrySet()) {
                Variables.control(
                        open.node(node.getKey()), values(node.getValue().get("model")));
            }
            open.executeAll();

            variant.summary().assertMatches(open.saved().written("summary.csv"));
        }
    }

    @Test
    void oneThatWasSavedExecutedOpensWithItsTablesWarningAndView() throws Exception {
        try (OpenWorkflow open = OpenWorkflow.open(Release.executed().copyInto(folder))) {
            NativeNodeContainer bootstrap = open.node(2);

            assertThat(open.manager().getNodeContainerState().isExecuted()).isTrue();
            assertThat(Nodes.table(bootstrap, 2).size()).isEqualTo(2 * 199);
            assertThat(bootstrap.getNodeMessage().getMessage()).startsWith("Small sample");
            Cells summary = Nodes.summary(bootstrap);
            assertThat(Nodes.view(bootstrap))
                    .contains(summary.column("Std. Error").get(0).toString(), "Small sample");

            open.manager().resetAndConfigureNode(bootstrap.getID());
            Nodes.execute(bootstrap);
            assertThat(Nodes.summary(bootstrap).column("Std. Error")).isEqualTo(summary.column("Std. Error"));
        }
    }

    private static void assertTablesKept(Workflow executed) throws Exception {
        for (String output : executed.outputs()) {
            Release.table(executed, output).assertMatches(executed.written(output));
        }
    }

    /** Each value in the group, by the keys that lead to it. */
    private static Map<List<String>, Object> values(Setting group) {
        Map<List<String>, Object> values = new LinkedHashMap<>();
        group.children().forEach((key, child) -> {
            if (child.isGroup()) {
                values(child)
                        .forEach((path, value) -> values.put(
                                Stream.concat(Stream.of(key), path.stream()).toList(), value));
            } else {
                values.put(List.of(key), child.value());
            }
        });
        return values;
    }
}
