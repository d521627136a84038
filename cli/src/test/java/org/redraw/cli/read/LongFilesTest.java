package org.redraw.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.cli.Invocation;
import org.redraw.cli.Main;
import org.redraw.engine.InputException;
import org.redraw.engine.RowSource;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

class LongFilesTest {
    private static final int ROWS = 300;

    /** Rows of an unnamed ID, a label and a number; the ending follows them. */
    private static String file(String ending) {
        return IntStream.range(0, ROWS)
                .mapToObj(row -> "r" + row * 7 % ROWS + ";" + "a\u00e9\u4e2d".charAt(row % 3) + ";" + (row % 9 + 1)
                        + (row % 100 == 0 ? "\n\n" : "\n"))
                .collect(Collectors.joining("", ";label;x\n", ending));
    }

    /** All that the reader makes of a file: its cells and row IDs or its refusal, and its notices. */
    private static List<String> reading(String file, long room, int batch) throws IOException {
        List<String> seen = new ArrayList<>();
        Set<String> notices = new TreeSet<>();
        try {
            Sheet sheet =
                    new Sheet(new ByteArrayInputStream(file.getBytes(UTF_8)), ReadOptions.DETECTED, notices::add, room);
            RowSource rows = sheet.rows(new TableSpec(sheet.types(List.of()).entrySet().stream()
                    .map(type -> new ColumnSpec(type.getKey(), type.getValue()))
                    .toList()));
            for (long left = rows.rowCount(); left > 0; left -= batch) {
                Table table = rows.next((int) Math.min(batch, left));
                for (int row = 0; row < table.rowCount(); row++) {
                    seen.add(table.rowId(row));
                    for (Column column : table.columns()) {
                        seen.add(column.text(row));
                    }
                }
            }
        } catch (InputException refusal) {
            seen.add(refusal.getMessage());
        }
        seen.addAll(notices);
        return seen;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z;a;2,5|2.5",
                "z;a;1.234|line 305 has '1.234', where the mark may",
                "z;a;about 7|line 305 has 'about 7'",
                "z;a;007|line 305 has '007'",
                "z;NA;1|line 305 has 'NA', which was read as missing",
                "z;A;1|count as different labels",
                "z;Total;1|Line 305 looks like a row of totals",
                "z;a;1491|line 305 holds the sum",
                "z;a|Line 305 has 2 cells",
                "r0;a;1|Row300"
            })
    void whatTheLastLineRevealsIsCaughtAsInMemory(String last, String expected) throws IOException {
        List<String> inMemory = reading(file(last), Long.MAX_VALUE / 16, Integer.MAX_VALUE);
        assertThat(inMemory).anyMatch(text -> text.contains(expected));
        assertThat(reading(file(last), 200, 7)).isEqualTo(inMemory);
        assertThat(reading(file(last), 1, 300)).isEqualTo(inMemory);
    }

    private static Process start(Path folder, String arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + folder.resolve("tmp"),
                "-cp",
                ManagementFactory.getRuntimeMXBean().getClassPath(),
                Main.class.getName()));
        command.addAll(List.of(arguments.split(" ")));
        return new ProcessBuilder(command)
                .redirectInput(folder.resolve("long.csv").toFile())
                .redirectErrorStream(true)
                .start();
    }

    @Test
    void aSmallHeapStreamsWhatItRefusesToLoad(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = folder.resolve("long.csv");
        Files.writeString(
                file,
                IntStream.range(0, 600_000)
                        .mapToObj(row -> row * 31 % 1009 + ".5," + (row + 1))
                        .collect(Collectors.joining("\n", "x,y\n", "\n")));
        Files.createDirectory(folder.resolve("tmp"));
        String options = " --statistic ratio-of-means --with y --replicates 20 --seed 1 --format csv";

        Process streaming = start(folder, "bootstrap - --scheme poisson" + options);
        assertThat(new String(streaming.getInputStream().readAllBytes(), UTF_8))
                .startsWith(Invocation.of("bootstrap --scheme poisson" + options, file.toString())
                        .succeeded()
                        .out());
        assertThat(streaming.waitFor()).isZero();
        assertThat(folder.resolve("tmp")).isEmptyDirectory();

        Process loading = start(folder, "bootstrap -" + options);
        assertThat(new String(loading.getInputStream().readAllBytes(), UTF_8))
                .hasLineCount(1)
                .contains("a table of 600000 rows", "'poisson'");
        assertThat(loading.waitFor()).isEqualTo(2);
    }
}
