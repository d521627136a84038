package org.redraw.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.redraw.engine.table.Table;

/** Redraw's defaults beside R and SciPy, on the same data in one run: warm, and as whole commands. */
final class Speed implements Study {
    private static final double TURN_SECONDS = 0.5;
    private static final int TURNS = 2;
    private static final Path DATA = Path.of("benchmarks", "target", "speed.csv");

    @Override
    public String name() {
        return "speed";
    }

    @Override
    public String purpose() {
        return "Default runs beside R's boot, coin, pROC and sandwich, and SciPy. Needs Rscript, and $PYTHON or else python3.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        MarkdownTable ratios = new MarkdownTable(
                "Job",
                "Rows",
                "Peer",
                "Command, s",
                "Ratio, cold",
                "Warm, s",
                "Ratio, warm",
                "Two threads to one",
                "Peer's result",
                "Redraw's");
        output(List.of("./redraw", "--version"));
        for (SpeedJob job : SpeedJob.values()) {
            time(job, scale, ratios);
        }
        ratios.print(out);
    }

    private static void time(SpeedJob job, Scale scale, MarkdownTable ratios) {
        Table table = job.table();
        try {
            SpeedData.write(table, DATA);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
        double two = Double.POSITIVE_INFINITY;
        double one = Double.POSITIVE_INFINITY;
        // Taking turns gives both the same share of the compiler's work and of the machine's slow spells.
        for (int turn = 0; turn < scale.of(TURNS); turn++) {
            two = Math.min(two, Stopwatch.least(TURN_SECONDS, () -> job.run(table, 2)));
            one = Math.min(one, Stopwatch.least(TURN_SECONDS, () -> job.run(table, 1)));
        }
        List<String> command = List.of(("./redraw " + job.command + " --threads 2 " + DATA).split(" ", -1));
        double cold = Stopwatch.least(0, () -> output(command));
        double result = job.run(table, 2);
        for (String peer : job.peers) {
            List<String> printed = new ArrayList<>();
            double whole = Stopwatch.seconds(() ->
                    printed.addAll(List.of(output(script(peer, job)).strip().split(" ", -1))));
            DoubleStream figures = DoubleStream.of(
                    cold,
                    whole / cold,
                    two,
                    Double.parseDouble(printed.get(0)) / two,
                    one / two,
                    Double.parseDouble(printed.get(1)),
                    result);
            ratios.row(Stream.concat(
                            Stream.of(job.label, Integer.toString(job.rows), peer),
                            figures.mapToObj(Stopwatch::rounded))
                    .toList());
        }
    }

    private static List<String> script(String peer, SpeedJob job) {
        boolean python = peer.equals("SciPy");
        return List.of(
                python ? System.getenv().getOrDefault("PYTHON", "python3") : "Rscript",
                "benchmarks/peers/peers." + (python ? "py" : "R"),
                job.name().toLowerCase(Locale.ROOT),
                DATA.toString());
    }

    /** What a program prints. */
    static String output(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(
                        String.join(" ", command) + " failed. docs/speed.md lists what it needs.");
            }
            return output;
        } catch (IOException missing) {
            throw new UncheckedIOException(
                    command.get(0) + " could not be run. docs/speed.md lists what it needs.", missing);
        }
    }
}
