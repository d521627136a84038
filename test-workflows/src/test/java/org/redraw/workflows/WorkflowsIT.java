package org.redraw.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** The saved workflows against the command line: on the stand-in always, and in real KNIME if there is one. */
class WorkflowsIT {
    @ParameterizedTest
    @MethodSource(Workflow.ALL)
    void itExportsAnnotatedAndWithoutPathsOfAMachine(Workflow workflow) throws IOException {
        assertThat(workflow.export()).isNotEmptyFile();
        assertThat(workflow.folder().resolve("workflow.knime")).content().contains("annotation_0");
        for (Path file : Folders.files(workflow.folder())) {
            assertThat(file).content(StandardCharsets.UTF_8).doesNotContainPattern("value=\"(file:|/|[A-Za-z]:\\\\)");
        }
    }

    @ParameterizedTest
    @MethodSource(Workflow.ALL)
    void itNamesTheFeatureThatKnimeShouldOfferToInstall(Workflow workflow) throws Exception {
        assertThat(workflow.redrawNodes().values()).isNotEmpty().allSatisfy(node -> {
            assertThat(node.get("node-feature-symbolic-name").text()).isEqualTo("org.redraw.feature.feature.group");
            assertThat(node.get("node-feature-name").text()).isEqualTo("Redraw");
        });
    }

    @ParameterizedTest
    @MethodSource(Workflow.ALL)
    void itsSavedSettingsLoadAndGiveTheCommandLinesSummaryOnTheStandIn(Workflow workflow, @TempDir Path expected)
            throws Exception {
        List<SavedNode> nodes =
                workflow.redrawNodes().values().stream().map(SavedNode::new).toList();
        for (SavedNode node : nodes) {
            assertThat(node.load().settings())
                    .containsKeys(node.settings().keySet().toArray(String[]::new));
        }
        assumeTrue(nodes.size() == 1, "The stand-in runs single nodes only.");
        workflow.runCommand(expected);

        BufferedDataTable first = nodes.get(0)
                .load()
                .execute(new ExecutionContext(), Cells.read(workflow.input()).toStandIn())
                .get(0);

        Cells.of(first).assertSameAs(Cells.read(expected.resolve("summary.csv")));
    }

    @ParameterizedTest
    @MethodSource(Workflow.ALL)
    void realKnimeWritesTheCommandLinesTables(Workflow workflow, @TempDir Path folder) throws Exception {
        Knime knime = Knime.given(folder);
        Path expected = folder.resolve("expected");
        Workflow imported = new Workflow(folder.resolve(workflow.toString()));
        Folders.unzip(workflow.export(), folder);
        workflow.runCommand(expected);

        knime.execute(imported, List.of());

        for (String output : workflow.outputs()) {
            Cells commands = Cells.read(expected.resolve(output));
            if (workflow.sharedColumns().isEmpty()) {
                imported.written(output).assertSameAs(commands);
            } else {
                imported.written(output).assertCloseTo(commands, workflow.sharedColumns());
            }
        }
    }
}
