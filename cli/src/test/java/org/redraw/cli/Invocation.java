package org.redraw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** A finished run of the command line in this process. */
public record Invocation(int status, String out, String err) {
    public static final Path EXAMPLES = Path.of("..", "examples");

    /** Runs words parted by spaces, then further arguments as they are. A word such as cars.csv is that example. */
    public static Invocation of(String words, String... further) {
        return piped(new byte[0], words, further);
    }

    public static Invocation piped(String input, String words, String... further) {
        return piped(input.getBytes(StandardCharsets.UTF_8), words, further);
    }

    public static Invocation piped(byte[] input, String words, String... further) {
        return run(input, false, words, further);
    }

    /** Runs with the standard output on a terminal. */
    public static Invocation inTerminal(String input, String words, String... further) {
        return run(input.getBytes(StandardCharsets.UTF_8), true, words, further);
    }

    private static Invocation run(byte[] input, boolean terminal, String words, String... further) {
        Stream<String> split = Stream.of(words.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> Files.isRegularFile(EXAMPLES.resolve(word))
                        ? EXAMPLES.resolve(word).toString()
                        : word);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Stream.concat(split, Stream.of(further)).toList(),
                new Streams(
                        new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), false, terminal));
        return new Invocation(status, out.toString(), err.toString());
    }

    /** The lines of commands.txt. */
    public static List<String> exampleCommands() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/commands.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    public static List<Map<String, String>> rows(String csv) {
        try {
            return CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(csv)).stream()
                    .map(CSVRecord::toMap)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Invocation succeeded() {
        assertThat(status).as(err).isEqualTo(Main.SUCCESS);
        return this;
    }

    /** A column of the summary that {@code --format csv} printed. */
    public List<String> column(String name) {
        return rows(succeeded().out).stream().map(row -> row.get(name)).toList();
    }

    public double number(String name) {
        assertThat(column(name)).hasSize(1);
        return Double.parseDouble(column(name).get(0));
    }

    /** The one line with which bad input ends. */
    public String refusal() {
        assertThat(status).as(out + err).isEqualTo(Main.BAD_INPUT);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("redraw: ").hasLineCount(1);
        return err;
    }
}
