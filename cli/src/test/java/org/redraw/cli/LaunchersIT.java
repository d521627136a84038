package org.redraw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The scripts and the packaged program, run as a user runs them: from a shell, in an ASCII locale. */
@DisabledOnOs(OS.WINDOWS)
class LaunchersIT {
    /** A checkout whose build only counts its calls and hands over the jars that this build made. */
    private static final String CHECKOUT = """
            mkdir -p "a checkout/engine/src/main" "a checkout/cli/src/main" "a checkout/cli/target"
            cd "a checkout"
            cp -R "$ROOT/redraw" "$ROOT/examples" .
            cp -R "$ROOT/cli/src/main/dist" cli/src/main
            touch pom.xml engine/pom.xml cli/pom.xml engine/src/main/Source.java
            cat >build <<'END'
            #!/bin/sh
            cd "$(dirname "$0")"
            echo built >>../builds
            echo chatter
            cp -R "$ROOT/cli/target/lib" cli/target
            END
            chmod +x build
            cd ..
            ln -s "a checkout/redraw" link
            """;

    @TempDir
    Path folder;

    private Invocation shell(String script) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("script"), script);
        ProcessBuilder shell = new ProcessBuilder("sh", "-e", file.toString())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        shell.environment()
                .putAll(Map.of(
                        "LC_ALL", "C",
                        "JAVA_HOME", System.getProperty("java.home"),
                        "ROOT", Path.of("..").toAbsolutePath().toString(),
                        "ARCHIVE", System.getProperty("redraw.archive")));
        int status = shell.start().waitFor();
        return new Invocation(
                status, Files.readString(folder.resolve("stdout")), Files.readString(folder.resolve("stderr")));
    }

    @Test
    void theArchiveRunsOnItsOwnAndCreditsEveryLibrary() throws Exception {
        Invocation run = shell("""
                "$JAVA_HOME/bin/jar" xf "$ARCHIVE"
                mv redraw-cli-* unpacked
                printf 'Gr\u00f6\u00dfe\\n1\\n2\\n6\\n' >\u4e2d.csv
                sh unpacked/bin/redraw bootstrap \u4e2d.csv --columns gr\u00f6\u00dfe --format csv --out out
                rm \u4e2d.csv
                """);

        assertThat(run.column("Term")).containsExactly("Gr\u00f6\u00dfe");
        assertThat(run.number("Estimate")).isEqualTo(3);
        assertThat(folder.resolve("out/report.html")).content().contains("echarts");
        assertThat(folder.resolve("unpacked/LICENSE")).content().contains("Apache License");
        assertThat(folder.resolve("unpacked/docs/command-line.md")).isNotEmptyFile();
        assertThat(folder.resolve("unpacked/lib/redraw.jsa")).isNotEmptyFile();
        String notice = Files.readString(folder.resolve("unpacked/NOTICE"));
        assertThat(folder.resolve("unpacked/lib").toFile().list())
                .filteredOn(jar -> !jar.startsWith("redraw."))
                .allSatisfy(jar ->
                        assertThat(notice).contains("lib/" + jar.replaceFirst("((?<=rng)-|-\\d).*", "") + "-*.jar"));
    }

    @Test
    void theCheckoutsScriptBuildsQuietlyOnceAndAgainAfterAChange() throws Exception {
        Invocation first = shell(CHECKOUT + """
                ./link --version &
                printf 'x\\n1\\n2\\n' | ./link bootstrap - --seed 1
                wait
                """).succeeded();
        assertThat(first.out()).contains("Redraw 0.", "1.5").doesNotContain("chatter");
        assertThat(first.err()).isEmpty();
        assertThat(shell("./link bootstrap absent.csv").refusal()).contains("absent.csv");
        assertThat(folder.resolve("builds")).content().hasLineCount(1);

        shell("rm 'a checkout/engine/src/main/Source.java'; ./link --version").succeeded();
        assertThat(folder.resolve("builds")).content().hasLineCount(2);
    }

    @Test
    void theAdviceOnMemoryGivesEnoughOfIt() throws Exception {
        String launch = """
                mkdir -p app; cp -R "$ROOT/cli/src/main/dist/bin" "$ROOT/cli/target/lib" app; touch app/lib/redraw.jsa
                printf 'x\\n1\\n2\\n4\\n' | %s sh app/bin/redraw bootstrap - --replicates 15000000 --interval percentile
                """;
        Matcher advice = Pattern.compile("as in (\\S+) before the command")
                .matcher(shell(launch.formatted("REDRAW_JAVA_OPTS=-Xmx32m")).refusal());

        assertThat(advice.find()).isTrue();
        assertThat(shell(launch.formatted(advice.group(1))).succeeded().out()).contains("15000000");
    }

    @Test
    void aFileOnStandardInputIsNotReplacedEither() throws Exception {
        Files.writeString(folder.resolve("summary.csv"), "x\n1\n2\n");
        Invocation run = shell(
                "\"$JAVA_HOME/bin/java\" -jar \"$ROOT/cli/target/lib/redraw.jar\" bootstrap - --out . <summary.csv");

        assertThat(run.refusal()).contains("is the input");
        assertThat(folder.resolve("summary.csv")).hasContent("x\n1\n2\n");
    }

    @Test
    void aFailedBuildShowsItsLogAndRunsNothing() throws Exception {
        Invocation run = shell(CHECKOUT + "echo 'exit 1' >>'a checkout/build'; ./link --version");

        assertThat(run.status()).isEqualTo(Main.FAILURE);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("chatter", "The build failed");
        assertThat(folder.resolve("a checkout/.tools")).isEmptyDirectory();
    }
}
