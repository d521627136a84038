package org.redraw.workflows.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.workflow.FileNativeNodeContainerPersistor;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.redraw.workflows.Cells;

/** Nodes as they come from the repository, on the data of the examples. */
class NewNodeCheck {
    private static final String PLANT_GROWTH = "Permutation Test";
    private static final int LAST_PREDICTOR = 8;

    @TempDir
    Path folder;

    /** Each has an example of its name. */
    static List<String> nodesOfOneTable() {
        return Nodes.factories().stream()
                .filter(factory -> !List.of(Nodes.LOOP_START, Nodes.LOOP_END, Nodes.SUMMARIZE)
                        .contains(factory))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("nodesOfOneTable")
    void itRunsUntouchedAndAlikeIfItsDialogWasAppliedBeforeConnecting(String factory) throws Exception {
        String name = FileNativeNodeContainerPersistor.loadNodeFactory(factory).getNodeName();
        try (OpenWorkflow open = OpenWorkflow.example(name, folder)) {
            NativeNodeContainer source = name.equals("Score Intervals") ? open.node(LAST_PREDICTOR) : open.reader();
            Nodes.execute(source);
            NativeNodeContainer untouched = open.addAfter(source, factory);
            NativeNodeContainer appliedEarly = open.add(factory);
            new Dialog(appliedEarly).applyAndClose();
            Nodes.connect(source, 1, appliedEarly, 1);

            Nodes.execute(untouched);
            Nodes.execute(appliedEarly);

            Nodes.summary(appliedEarly).assertSameAs(Nodes.summary(untouched));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Nodes.BOOTSTRAP, Nodes.PERMUTATION_TEST})
    void aFewClicksCompareTwoGroupsOfPlants(String factory) throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example(PLANT_GROWTH, folder)) {
            NativeNodeContainer node = open.addAfter(open.reader(), factory);
            Dialog dialog = new Dialog(node);

            dialog.choose("Question", "Compare groups");
            assertThat(dialog.choices("Groups to compare")).containsExactly("ctrl", "trt1", "trt2");
            dialog.choose("Groups to compare", "ctrl", "trt2");
            dialog.applyAndClose();
            Nodes.execute(node);

            Cells summary = Nodes.summary(node);
            assertThat(summary.rows()).hasSize(1);
            // The groups' means are 5.526 and 5.032.
            assertThat((Double) summary.column("Estimate").get(0))
                    .isCloseTo(0.494, within(1e-12))
                    .isStrictlyBetween((Double) summary.column("Lower").get(0), (Double)
                            summary.column("Upper").get(0));
        }
    }

    @Test
    void aTestWithoutGroupsWaitsInsteadOfTestingAgainstZero() throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Regression Bootstrap", folder)) {
            NativeNodeContainer node = open.addAfter(open.reader(), Nodes.PERMUTATION_TEST);

            assertThat(node.getNodeContainerState().isIdle()).isTrue();
            assertThat(node.getNodeMessage().getMessage()).contains("Group column");
        }
    }

    @Test
    void aNewLoopAroundAMeanGivesItsInterval() throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example("Resampling Loop", folder)) {
            NativeNodeContainer groupBy = open.node(3);
            open.redrawNodes().forEach(node -> open.manager().removeNode(node.getID()));
            Nodes.connect(open.addAfter(open.reader(), Nodes.LOOP_START), 1, groupBy, 1);
            NativeNodeContainer end = open.addAfter(groupBy, Nodes.LOOP_END);

            Nodes.execute(end);

            Cells summary = Nodes.summary(end);
            assertThat((Double) summary.column("Estimate").get(0))
                    .isCloseTo(1297.0 / 12, within(1e-9))
                    .isStrictlyBetween((Double) summary.column("Lower").get(0), (Double)
                            summary.column("Upper").get(0));
        }
    }

    @Test
    void summarizeReplicatesDoesNotLookReadyOnATableThatItWouldRefuse() throws Exception {
        try (OpenWorkflow open = OpenWorkflow.example(PLANT_GROWTH, folder)) {
            NativeNodeContainer node = open.addAfter(open.reader(), Nodes.SUMMARIZE);

            assertThat(node.getNodeContainerState().isIdle()).isTrue();
            assertThat(node.getNodeMessage().getMessage()).containsIgnoringCase("estimate");
        }
    }
}
