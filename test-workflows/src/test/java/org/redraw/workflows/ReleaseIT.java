package org.redraw.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeDriver;

/** The release's workflows on the stand-in, and with KNIME's {@code -option}. ReleaseCheck has the rest. */
class ReleaseIT {
    @ParameterizedTest
    @MethodSource(Release.WORKFLOWS)
    void everySettingLoadsAndIsSavedAgainWithItsKeyAndValue(Workflow workflow) throws Exception {
        assertThat(workflow.redrawNodes()).isNotEmpty();
        for (Setting file : workflow.redrawNodes().values()) {
            SavedNode node = new SavedNode(file);
            Map<String, Object> savedAgain = new HashMap<>(node.load().settings());
            savedAgain.keySet().retainAll(node.settings().keySet());

            assertThat(savedAgain).usingRecursiveComparison().isEqualTo(node.settings());
        }
    }

    @ParameterizedTest
    @MethodSource(Release.WORKFLOWS)
    void theStandInGivesTheReleasesTables(Workflow workflow) throws Exception {
        List<BufferedDataTable> tables = execute(onlyNode(workflow).load(), workflow);

        List<String> outputs = workflow.outputs();
        for (int port = 0; port < outputs.size(); port++) {
            Release.table(workflow, outputs.get(port)).assertMatches(Cells.of(tables.get(port)));
        }
    }

    /** Among all of today's settings, as after the dialog was applied: no new one may get in the way. */
    @ParameterizedTest
    @MethodSource(Release.VARIANTS)
    void overriddenSettingsTakeEffectOnTheStandIn(Variant variant) throws Exception {
        SavedNode saved = onlyNode(variant.workflow());
        NodeDriver node = saved.load();
        Map<String, Object> settings = new HashMap<>(node.settings());
        for (Variant.Change change : variant.changes()) {
            saved.file().get("model").set(change.path(), change.value());
            String key = change.path().get(0);
            settings.put(key, saved.settings().get(key));
        }

        node.load(settings);

        variant.summary()
                .assertMatches(Cells.of(execute(node, variant.workflow()).get(0)));
    }

    @ParameterizedTest
    @MethodSource(Release.VARIANTS)
    void optionsOfABatchRunTakeEffectInRealKnime(Variant variant, @TempDir Path folder) throws Exception {
        Knime knime = Knime.given(folder);
        Workflow copy = variant.workflow().copyInto(folder);

        knime.execute(
                copy, variant.changes().stream().map(Variant.Change::argument).toList());

        variant.summary().assertMatches(copy.written("summary.csv"));
    }

    private static SavedNode onlyNode(Workflow workflow) throws Exception {
        List<Setting> nodes = List.copyOf(workflow.redrawNodes().values());
        assumeTrue(nodes.size() == 1, "The stand-in runs single nodes only.");
        return new SavedNode(nodes.get(0));
    }

    private static List<BufferedDataTable> execute(NodeDriver node, Workflow workflow) throws Exception {
        return node.execute(new ExecutionContext(), Cells.read(workflow.input()).toStandIn());
    }
}
