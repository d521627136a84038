package org.redraw.cli.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redraw.cli.Invocation;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.View;

class OutputFolderTest {
    private final List<String> notices = new ArrayList<>();

    @TempDir
    Path folder;

    private static Result result(double value, Output... outputs) {
        Table table = new Table(List.of(new NumberColumn("Value", value)));
        Map<Output, Table> tables = new EnumMap<>(Output.class);
        List.of(outputs).forEach(output -> tables.put(output, table));
        return new Result(tables, List.of(), new View("Test", table, List.of(), List.of()));
    }

    private void write(Path input, Result result) throws IOException {
        new OutputFolder(folder, List.of(input), result.tables().keySet()).write(result, notices::add);
    }

    private void write(Result result) throws IOException {
        write(Path.of("absent.csv"), result);
    }

    @Test
    void theFolderGetsTheSummaryTheReplicatesAndTheReport() throws IOException {
        Path out = folder.resolve("new/out");
        Invocation run = Invocation.of("bootstrap aircondit.csv --seed 1 --format csv --out", out.toString())
                .succeeded();

        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder("summary.csv", "replicates.csv", "report.html", ".redraw-files");
        assertThat(out.resolve("summary.csv")).hasContent(run.out());
        assertThat(Invocation.rows(Files.readString(out.resolve("replicates.csv"))))
                .hasSize(9999);
    }

    @Test
    void theInputIsNeverReplacedUnderAnyOfItsNames() throws IOException {
        Path input = Files.writeString(folder.resolve("summary.csv"), "x\n1\n2\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), input);

        assertThat(Invocation.of("bootstrap", link.toString(), "--out", folder.toString())
                        .refusal())
                .contains("is the input");
        assertThat(input).hasContent("x\n1\n2\n");
    }

    @Test
    void aRunThatFailsLeavesNoFolder() {
        Invocation.piped(
                        "a,b\n1,\n2,3\n",
                        "bootstrap - --missing fail --out",
                        folder.resolve("out").toString())
                .refusal();

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aWriteThatFailsLeavesTheEarlierFilesWhole() throws IOException {
        write(result(1, Output.SUMMARY));
        Result second = result(2, Output.SUMMARY);
        // The report comes last, and this one cannot be made.
        Result broken = new Result(second.tables(), List.of(), new View("Test", second.summary(), List.of(), null));

        assertThatThrownBy(() -> write(broken)).isInstanceOf(NullPointerException.class);
        assertThat(folder.resolve("summary.csv")).hasContent("Value\n1");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("summary.csv", "report.html", ".redraw-files");
    }

    @Test
    void anEarlierRunsFurtherTableIsRemoved() throws IOException {
        write(result(1, Output.SUMMARY, Output.PREDICTIONS));
        write(result(2, Output.SUMMARY));

        assertThat(folder.resolve("predictions.csv")).doesNotExist();
        assertThat(notices).isEmpty();
    }

    @Test
    void aFileThatTheUserChangedIsKeptAndPointedOut() throws IOException {
        write(result(1, Output.SUMMARY, Output.PREDICTIONS));
        Files.writeString(folder.resolve("predictions.csv"), "mine");
        write(result(2, Output.SUMMARY));

        assertThat(folder.resolve("predictions.csv")).hasContent("mine");
        assertThat(notices).singleElement().asString().contains("predictions.csv", "not from this run");
    }

    @Test
    void anEarlierRunsTableIsKeptIfItIsTheInput() throws IOException {
        write(result(1, Output.SUMMARY, Output.PREDICTIONS));
        write(folder.resolve("predictions.csv"), result(2, Output.SUMMARY));

        assertThat(folder.resolve("predictions.csv")).hasContent("Value\n1");
    }

    @Test
    void labelsAndNamesDoNotBecomeFormulas() throws IOException {
        Invocation.piped(
                        "g,=1+1\n@a,1\n@a,2\n-1,3\n-1,5\n",
                        "bootstrap - --group g --replicates 9 --out",
                        folder.toString())
                .succeeded();

        for (String name : List.of("summary.csv", "replicates.csv")) {
            assertThat(Invocation.rows(Files.readString(folder.resolve(name))))
                    .extracting(row -> row.get("Group") + " " + row.get("Term"))
                    .containsOnly("'@a '=1+1", "-1 '=1+1");
        }
    }
}
