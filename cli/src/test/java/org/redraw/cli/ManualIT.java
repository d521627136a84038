package org.redraw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's commands on the example data as they are written, in a shell, with the packaged program. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
    private static final Pattern COMMANDS_AND_OUTPUT = Pattern.compile("```sh\n([^`]*)```(?:\n\n```text\n([^`]*)```)?");

    @TempDir
    private static Path folder;

    /** The build is what runs this test, so here it does nothing. */
    @BeforeAll
    static void layOutACheckout() throws IOException, InterruptedException {
        run("""
            "$JAVA_HOME/bin/jar" xf "$ARCHIVE"
            chmod +x redraw-cli-*/bin/redraw
            ln -s redraw-cli-*/bin/redraw redraw
            ln -s redraw-cli-*/examples examples
            echo >build
            chmod +x build
            """);
    }

    /** Each block of commands, with the block of text that follows it, if there is one. */
    static List<Arguments> blocks() throws IOException {
        List<Arguments> blocks = new ArrayList<>();
        for (Path page : Manual.pages()) {
            COMMANDS_AND_OUTPUT
                    .matcher(Files.readString(page))
                    .results()
                    .filter(match -> match.group(1).contains("./redraw ")
                            && match.group(1).contains("examples/"))
                    .forEach(match -> blocks.add(Arguments.of(match.group(1), match.group(2))));
        }
        return blocks;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("blocks")
    void everyCommandPrintsWhatTheManualShows(String commands, @Nullable String shown)
            throws IOException, InterruptedException {
        if (shown == null) {
            assertThat(run(commands)).containsAnyOf("Estimate", "Replicates");
        } else {
            // The manual shows what a terminal gets, and a pipe would get the full summary.
            assertThat(run(commands.strip() + " --summary compact")).containsIgnoringWhitespaces(shown);
        }
    }

    private static String run(String script) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-ec", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of(
                        "JAVA_HOME", System.getProperty("java.home"), "ARCHIVE", System.getProperty("redraw.archive")));
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
