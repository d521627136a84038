package org.redraw.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Logistic and median regression beside R, which takes one processor. A smaller scale gives R fewer replicates. */
final class FitterSpeed implements Study {
    private static final int REPLICATES = 999;
    private static final double TURN_SECONDS = 3;
    private static final Path DATA = Path.of("benchmarks", "target", "fitter-speed.csv");

    @Override
    public String name() {
        return "fitter-speed";
    }

    @Override
    public String purpose() {
        return "Logistic pairs beside R's boot with glm.fit, and median regression beside quantreg's boot.rq. Needs Rscript.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        Table table = table();
        try {
            SpeedData.write(table, DATA);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
        MarkdownTable ratios = new MarkdownTable(
                "Model",
                "Peer",
                "Peer, s",
                "One thread, s",
                "Ratio",
                "Two threads, s",
                "Ratio",
                "Peer's error",
                "Redraw's");
        ratios.row(time("logistic", "event", "boot with glm.fit", table, scale));
        ratios.row(time("quantile", "y", "boot.rq", table, scale));
        ratios.print(out);
    }

    /** The events' log odds are 0.3 times the sum of the predictors. */
    private static Table table() {
        Table plain = SpeedData.table(SpeedData.ROWS);
        List<Column> predictors = Stream.of(SpeedData.PREDICTORS.split(",", -1))
                .map(plain::column)
                .toList();
        SplittableRandom random = new SplittableRandom(2);
        Column events = Simulated.codes("event", plain.rowCount(), row -> {
            double sum = predictors.stream()
                    .mapToDouble(column -> column.number(row))
                    .sum();
            return random.nextDouble() < 1 / (1 + Math.exp(-0.3 * sum)) ? 1 : 0;
        });
        return new Table(
                Stream.concat(plain.columns().stream(), Stream.of(events)).toList());
    }

    private static List<String> time(String model, String response, String peer, Table table, Scale scale) {
        Command command = Command.of("regression-bootstrap --model " + model + " --response " + response
                + " --predictors " + SpeedData.PREDICTORS + " --replicates " + REPLICATES);
        double one = Stopwatch.least(TURN_SECONDS, () -> command.run(table, 1, 1));
        double two = Stopwatch.least(TURN_SECONDS, () -> command.run(table, 1, 2));
        int replicates = Math.max(2, scale.of(REPLICATES));
        String[] printed = Speed.output(List.of(
                        "Rscript", "benchmarks/peers/fitters.R", model, DATA.toString(), Integer.toString(replicates)))
                .strip()
                .split(" ", -1);
        double seconds = Double.parseDouble(printed[0]) * REPLICATES / replicates;
        DoubleStream figures = DoubleStream.of(
                seconds,
                one,
                seconds / one,
                two,
                seconds / two,
                Double.parseDouble(printed[1]),
                command.run(table, 1, 2).summary().column("Std. Error").number(1));
        return Stream.concat(Stream.of(model, peer), figures.mapToObj(Stopwatch::rounded))
                .toList();
    }
}
