package org.redraw.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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
    void itsSavedSettingsLoadAndGiveTheCommandLinesSummaryOnTheStandIn(Workflow workflow, @TempDir Path expected)
            throws Exception {
        List<SavedNode> nodes = workflow.nodes();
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
        String home = System.getProperty("knime.home");
        assumeTrue(home != null, "Name a KNIME with -Dknime.home or -Dknime.p2.");
        Path expected = folder.resolve("expected");
        Path executed = folder.resolve(workflow.toString());
        Folders.unzip(workflow.export(), folder);
        workflow.runCommand(expected);

        Knime.withRedraw(Path.of(home).toAbsolutePath(), folder).execute(executed);

        List<Path> written = Folders.files(executed.resolve("data")).stream()
                .filter(file -> Files.notExists(workflow.folder().resolve(executed.relativize(file))))
                .toList();
        assertThat(written).isNotEmpty();
        for (Path table : written) {
            Cells commands = Cells.read(expected.resolve(table.getFileName()));
            if (workflow.sharedColumns().isEmpty()) {
                Cells.read(table).assertSameAs(commands);
            } else {
                Cells.read(table).assertCloseTo(commands, workflow.sharedColumns());
            }
        }
    }
}
