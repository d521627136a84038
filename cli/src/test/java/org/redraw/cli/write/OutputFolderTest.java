package org.redraw.cli.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.cli.FormulaGuard;
import org.redraw.cli.Invocation;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;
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
        new OutputFolder(folder, List.of(input), result.tables().keySet()).write(result, Csv.PLAIN, notices::add);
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

    /** Runs a second result over a first, with a move of this number that fails. Returns the folder as that move saw it. */
    private Map<Path, String> failAtMove(int failing) throws IOException {
        write(result(1, Output.SUMMARY, Output.PREDICTIONS));
        Result second = result(2, Output.SUMMARY, Output.REPLICATES);
        Map<Path, String> before = contents();
        Map<Path, String> midway = new HashMap<>();
        int[] moves = {0};
        OutputFolder out = new OutputFolder(folder, List.of(), second.tables().keySet());
        assertThatThrownBy(() -> out.write(second, Csv.PLAIN, notices::add, (from, to) -> {
                    if (moves[0]++ == failing) {
                        midway.putAll(contents());
                        throw new FileSystemException(from.toString(), null, "in use");
                    }
                    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                }))
                .hasMessageContaining("Cannot replace '" + folder)
                .hasMessageMatching(".*(\\.csv|\\.html|-files)' \\(in use\\).*");
        assertThat(contents()).isEqualTo(before);
        return midway;
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }

    /** Three old files move out, and four new ones in. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void aRunThatFailsOrIsKilledAtAnyMoveIsUndone(int move) throws IOException {
        Map<Path, String> killed = failAtMove(move);
        Map<Path, String> before = contents();
        for (Path file : before.keySet()) {
            Files.delete(file);
        }
        for (Map.Entry<Path, String> file : killed.entrySet()) {
            Files.createDirectories(file.getKey().getParent());
            Files.writeString(file.getKey(), file.getValue());
        }
        Staging.open(folder, Staging.Mover.ATOMIC).close();
        assertThat(contents()).isEqualTo(before);
        assertThat(folder.toFile().list()).hasSameSizeAs(before.keySet());
    }

    @Test
    void aRunThatIsStillWritingIsLeftAlone() throws IOException {
        try (Staging other = Staging.open(folder, Staging.Mover.ATOMIC)) {
            Files.writeString(other.file("summary.csv"), "half");
            write(result(1, Output.SUMMARY));
            assertThat(other.file("summary.csv")).hasContent("half");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x;=1+1", "x;=1+1;", "x\t@a", "x\n-1+1", "x;\"=1\"", "x;'=1"})
    void noPartOfALabelIsAFormulaAtAnySeparator(String label) throws IOException {
        StringBuilder csv = new StringBuilder();
        Csv.PLAIN.write(new Table(List.of(new NumberColumn("n", 1), new TextColumn("g", new String[] {label}))), csv);
        assertThat(csv.toString().split("[,;\t\n]")).noneMatch(cell -> cell.matches("[ \"]*[-=+@].*"));
        assertThat(FormulaGuard.lift(Invocation.rows(csv.toString()).get(0).get("g")))
                .isEqualTo(label);
    }

    @Test
    void excelGetsAByteOrderMarkAndItsOwnMarks() throws IOException {
        String file = "g,x\nGen\u00e8ve,1\nGen\u00e8ve,2\n";
        Invocation.piped(file, "bootstrap - --group g --summary compact --excel comma --out", folder.toString())
                .succeeded();
        assertThat(Files.readString(folder.resolve("summary.csv")))
                .startsWith("\ufeffg;Term;")
                .contains("\nGen\u00e8ve;x;mean;1,5;");
        assertThat(Invocation.piped(file, "bootstrap - --summary compact --excel point --format csv")
                        .succeeded()
                        .out())
                .startsWith("\ufeffTerm,")
                .contains("\nx,mean,1.5,");
        assertThat(Invocation.piped(file, "bootstrap - --excel point").refusal())
                .contains("only to CSV");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            007              | '007
            1E5              | '1E5
            1-2              | '1-2
            1.5              | '1.5
            10:30 PM         | '10:30 PM
            SEPT2            | 'SEPT2
            3 Okt            | '3 Okt
            1234567890123456 | '1234567890123456
            =1               | '=1
            2020             | 2020
            -3               | -3
            May              | May
            market 1         | market 1
            """)
    void forExcelALabelThatLooksLikeAValueStaysText(String label, String written) throws IOException {
        StringBuilder csv = new StringBuilder();
        Csv.EXCEL_POINT.write(new Table(List.of(new TextColumn("g", new String[] {label}))), csv);
        assertThat(csv.toString()).isEqualTo("\ufeffg\n" + written + "\n");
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
