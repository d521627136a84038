package org.redraw.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.redraw.engine.table.Table;

/** Redraw beside R and SciPy, on the same data in one run. */
final class Speed implements Study {
    private static final double TURN_SECONDS = 1;
    private static final int TURNS = 6;
    private static final int PEER_ROUNDS = 2;

    private record Peer(SpeedJob job, String name, double seconds, double result) {
        static Peer parse(String line) {
            String[] fields = line.split("\t", -1);
            SpeedJob job = SpeedJob.valueOf(fields[0].toUpperCase(Locale.ROOT));
            return new Peer(
                    job, fields[1], Double.parseDouble(fields[2]), Double.parseDouble(fields[3].replace("nan", "NaN")));
        }
    }

    @Override
    public String name() {
        return "speed";
    }

    @Override
    public String purpose() {
        return "Times beside R's boot, coin and sandwich, and SciPy. Needs Rscript, and $PYTHON or else python3.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        Table table = SpeedData.table(SpeedData.ROWS);
        List<Peer> peers = peers(table, (int) Math.ceil(PEER_ROUNDS * scale.factor()));
        MarkdownTable ratios = new MarkdownTable(
                "Job",
                "Peer",
                "Peer, s",
                "Redraw, s",
                "Ratio",
                "One thread",
                "Cold start",
                "Two threads to one",
                "Peer's result",
                "Redraw's");
        for (SpeedJob job : SpeedJob.values()) {
            double two = Double.POSITIVE_INFINITY;
            double one = Double.POSITIVE_INFINITY;
            // Taking turns gives both the same share of the compiler's work and of the machine's slow spells.
            for (int turn = 0; turn < scale.of(TURNS); turn++) {
                two = Math.min(two, Stopwatch.least(TURN_SECONDS, () -> job.run(table, 2)));
                one = Math.min(one, Stopwatch.least(TURN_SECONDS, () -> job.run(table, 1)));
            }
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            double cold = Stopwatch.least(
                    0,
                    () -> output(
                            java, "-cp", System.getProperty("java.class.path"), SpeedJob.class.getName(), job.name()));
            for (Peer peer : peers) {
                if (peer.job() == job) {
                    double time = peer.seconds();
                    DoubleStream figures = DoubleStream.of(
                            time,
                            two,
                            time / two,
                            time / one,
                            time / cold,
                            one / two,
                            peer.result(),
                            job.run(table, 2));
                    ratios.row(Stream.concat(Stream.of(job.label, peer.name()), figures.mapToObj(Stopwatch::rounded))
                            .toList());
                }
            }
        }
        ratios.print(out);
    }

    private static List<Peer> peers(Table table, int rounds) {
        Path data = Path.of("benchmarks", "target", "speed.csv");
        try {
            SpeedData.write(table, data);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
        String python = System.getenv().getOrDefault("PYTHON", "python3");
        return Stream.of(
                        output(python, "benchmarks/peers/peers.py", data.toString(), Integer.toString(rounds)),
                        output("Rscript", "benchmarks/peers/peers.R", data.toString(), Integer.toString(rounds)))
                .flatMap(String::lines)
                .map(Peer::parse)
                .toList();
    }

    private static String output(String... command) {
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
                    command[0] + " could not be run. docs/speed.md lists what it needs.", missing);
        }
    }
}
