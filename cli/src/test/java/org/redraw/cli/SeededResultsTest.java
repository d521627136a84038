package org.redraw.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Published numbers have to stay repeatable, so a seed's results and the tables' column names must not move. The records
 * are Redraw's own output: they guard against change, and other tests show that the numbers are right.
 */
class SeededResultsTest {
    private static final Path RECORDS = Path.of("src/test/resources/seeded-results.txt");
    private static final List<String> NUMBERS =
            List.of("Estimate", "Bias", "Std. Error", "Lower", "Upper", "P-Value", "Value");
    private static final int MOST_ROWS = 4;

    static Stream<String> commands() throws IOException {
        Stream<String> recorded = Files.readAllLines(RECORDS).stream()
                .filter(line -> line.startsWith("> "))
                .map(line -> line.substring(2));
        return Stream.concat(Invocation.exampleCommands().stream(), recorded).distinct();
    }

    /** Each table's columns, then the main numbers of its first rows. */
    private static List<String> describe(Path folder) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".csv"))
                    .sorted()
                    .toList()) {
                List<String> head =
                        Files.readAllLines(file).stream().limit(MOST_ROWS + 1).toList();
                lines.add(file.getFileName() + ": " + head.get(0));
                for (Map<String, String> row : Invocation.rows(String.join("\n", head))) {
                    lines.add(String.join(
                            ";",
                            NUMBERS.stream()
                                    .filter(row::containsKey)
                                    .map(row::get)
                                    .toList()));
                }
            }
        }
        return lines.stream().filter(line -> !line.isEmpty()).toList();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aSeedGivesItsRecordedResults(String command, @TempDir Path out) throws IOException {
        String seed = command.startsWith("summarize") ? "" : " --seed 1";
        Invocation.of(command + seed + " --out", out.toString()).succeeded();
        List<String> actual = describe(out);
        Path copy =
                Files.createDirectories(Path.of("target", "seeded")).resolve(Integer.toHexString(command.hashCode()));
        Files.writeString(copy, "> " + command + "\n" + String.join("\n", actual) + "\n\n");
        List<String> recorded = Files.readAllLines(RECORDS).stream()
                .dropWhile(line -> !line.equals("> " + command))
                .skip(1)
                .takeWhile(line -> !line.isEmpty())
                .toList();

        assertThat(recorded)
                .as("For a new command, append " + copy + " to " + RECORDS)
                .hasSameSizeAs(actual);
        for (int index = 0; index < recorded.size(); index++) {
            if (recorded.get(index).contains(".csv: ")) {
                assertThat(actual.get(index) + ",").startsWith(recorded.get(index) + ",");
            } else {
                assertSameNumbers(
                        actual.get(index).split(";", -1), recorded.get(index).split(";", -1));
            }
        }
    }

    /** Java leaves the last digits of exp and log to the platform. */
    private static void assertSameNumbers(String[] actual, String[] recorded) {
        assertThat(actual).hasSameSizeAs(recorded);
        for (int index = 0; index < recorded.length; index++) {
            if (!actual[index].equals(recorded[index])) {
                double expected = Double.parseDouble(recorded[index]);
                assertThat(Double.parseDouble(actual[index]))
                        .isCloseTo(expected, within(1e-12 + 1e-8 * Math.abs(expected)));
            }
        }
    }
}
