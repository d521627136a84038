package org.redraw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's commands on the example data as they are written, in a shell, with the packaged program. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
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

    static List<String> blocks() throws IOException {
        return Manual.pages().stream()
                .flatMap(page -> Manual.find(page, "(?s)```sh\\n(.*?)```").stream())
                .filter(block -> block.contains("./redraw ") && block.contains("examples/"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void everyCommandSucceeds(String block) throws IOException, InterruptedException {
        assertThat(run(block)).containsAnyOf("Estimate", "Replicates");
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
