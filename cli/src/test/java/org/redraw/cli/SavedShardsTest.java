package org.redraw.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each release wrote a shard and its summary into its folder of {@code shards/}; never write them again. A file's name
 * starts with that of its example data.
 */
class SavedShardsTest {
    private static final String SHARD = ".shard.csv";

    static List<Path> shards() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/shards"))) {
            return files.filter(file -> file.toString().endsWith(SHARD))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("shards")
    void aReleasesShardMergesToTheSummaryThatCameWithIt(Path shard) throws IOException {
        String name = shard.getFileName().toString();
        String data = name.substring(0, name.indexOf('.')) + ".csv";
        List<Map<String, String>> saved =
                Invocation.rows(Files.readString(shard.resolveSibling(name.replace(SHARD, ".summary.csv"))));

        List<Map<String, String>> merged =
                Invocation.rows(Invocation.of("summarize --format csv --data " + data, shard.toString())
                        .succeeded()
                        .out());

        assertThat(merged).isNotEmpty().hasSameSizeAs(saved);
        for (int row = 0; row < saved.size(); row++) {
            Map<String, String> now = merged.get(row);
            saved.get(row).forEach((column, cell) -> {
                if (cell.matches("-?\\d+\\.\\d+(E-?\\d+)?")) {
                    double value = Double.parseDouble(cell);
                    assertThat(Double.parseDouble(now.get(column)))
                            .as(column)
                            .isCloseTo(value, within(1e-12 + 1e-10 * Math.abs(value)));
                } else if (!column.equals("Notes")) {
                    assertThat(now.get(column)).as(column).isEqualTo(cell);
                }
            });
        }
    }
}
