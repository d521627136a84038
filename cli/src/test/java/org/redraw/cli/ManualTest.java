package org.redraw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redraw.engine.Analyses;
import org.redraw.engine.Analysis;
import org.redraw.engine.option.Option;

/** Holds the manual to the program. */
class ManualTest {
    /** An option of one or two analyses is on their own pages. */
    private static final int FEWEST_SHARING = 3;

    /** On a failure, copy target/options.md into the page. */
    @Test
    void theTableOfOptionsIsTheEnginesOwn() throws IOException {
        List<Analysis> analyses = Analyses.all();
        Map<String, String> marks = new TreeMap<>();
        analyses.stream()
                .flatMap(analysis -> analysis.options().stream())
                .map(Option::key)
                .forEach(key -> marks.put(
                        key,
                        analyses.stream()
                                .map(analysis -> analysis.options().stream()
                                                .anyMatch(option -> option.key().equals(key))
                                        ? "x|"
                                        : " |")
                                .collect(Collectors.joining())));
        Map<String, List<String>> rows = new TreeMap<>(Comparator.reverseOrder());
        marks.forEach((key, row) ->
                rows.computeIfAbsent(row, any -> new ArrayList<>()).add("`" + key + "`"));
        rows.keySet().removeIf(row -> row.chars().filter(c -> c == 'x').count() < FEWEST_SHARING);

        StringBuilder table = new StringBuilder(
                analyses.stream().map(Analysis::title).collect(Collectors.joining(" | ", "| Option | ", " |\n")));
        table.append("|---|").append(":-:|".repeat(analyses.size())).append('\n');
        rows.forEach((row, keys) -> table.append("| " + String.join(", ", keys) + " |" + row + "\n"));
        Files.writeString(Path.of("target", "options.md"), table);
        assertThat(Manual.ROOT.resolve("docs/options.md"))
                .content(StandardCharsets.UTF_8)
                .contains(table);
    }

    @ParameterizedTest
    @MethodSource("org.redraw.cli.Manual#pages")
    void everyLinkLeadsToAFileAndItsHeading(Path page) {
        for (String link : Manual.find(page, "]\\((?!https?:)([^)\\s]+)\\)")) {
            String[] parts = link.split("#", -1);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(Manual.find(target, "(?m)^#+ (.*)"))
                        .as(link)
                        .map(heading -> heading.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\d -]", "")
                                .replace(' ', '-'))
                        .contains(parts[1]);
            }
        }
    }
}
