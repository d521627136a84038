package org.redraw.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redraw.engine.Analyses;
import org.redraw.engine.Analysis;

/**
 * Published results have to stay repeatable, so nothing that a seed gives may move: no number, name or note. The records
 * are Redraw's own output: they guard against change, and other tests show that the numbers are right.
 */
class SeededResultsTest {
    private static final Path RECORDS = Path.of("src/test/resources/seeded");
    private static final Path FRESH = Path.of("target/seeded");
    private static final String COMMAND = "> ";

    static Stream<String> analyses() {
        return Analyses.all().stream().map(Analysis::command);
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void aSeedGivesItsRecordedResults(String analysis, @TempDir Path folder) throws IOException {
        List<String> recorded = Files.readAllLines(RECORDS.resolve(analysis + ".txt"));
        List<String> actual = new ArrayList<>();
        for (String line : recorded) {
            if (line.startsWith(COMMAND)) {
                actual.add(line);
                actual.addAll(run(line.substring(COMMAND.length()), folder.resolve("run" + actual.size())));
                actual.add("");
            }
        }
        Path fresh = Files.write(Files.createDirectories(FRESH).resolve(analysis + ".txt"), actual);
        assertThat(actual).as("the lines of " + fresh).isNotEmpty().hasSameSizeAs(recorded);
        for (int line = 0; line < recorded.size(); line++) {
            assertSame(
                    fresh + ":" + (line + 1),
                    actual.get(line).split(" ", -1),
                    recorded.get(line).split(" ", -1));
        }
    }

    private static List<String> run(String command, Path out) throws IOException {
        Invocation.of(command + (command.startsWith("summarize") ? "" : " --seed 1") + " --out", out.toString())
                .succeeded();
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(out)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".csv"))
                    .sorted()
                    .toList()) {
                lines.addAll(TableRecord.of(file));
            }
        }
        return lines;
    }

    /** Java leaves the last digits of exp and log to the platform. */
    private static void assertSame(String place, String[] actual, String[] recorded) {
        assertThat(actual).as(place).hasSameSizeAs(recorded);
        for (int word = 0; word < recorded.length; word++) {
            if (TableRecord.isNumber(recorded[word]) && TableRecord.isNumber(actual[word])) {
                double expected = Double.parseDouble(recorded[word]);
                assertThat(Double.parseDouble(actual[word]))
                        .as(place)
                        .isCloseTo(expected, within(1e-12 + 1e-8 * Math.abs(expected)));
            } else {
                assertThat(actual[word]).as(place).isEqualTo(recorded[word]);
            }
        }
    }
}
