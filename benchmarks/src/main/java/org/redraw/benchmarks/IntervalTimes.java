package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.SplittableRandom;
import org.redraw.engine.table.Table;

/** What the automatic and the double interval cost, as multiples of BCa's time. */
final class IntervalTimes implements Study {
    private static final double BUDGET_SECONDS = 0.5;

    @Override
    public String name() {
        return "interval-times";
    }

    @Override
    public String purpose() {
        return "The times of the automatic and the double interval over BCa's, on one thread.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        MarkdownTable table = new MarkdownTable("--statistic", "Rows", "BCa, seconds", "Automatic", "Double");
        for (int rows : List.of(100, SpeedData.ROWS)) {
            Table data = SpeedData.table(rows);
            for (String statistic :
                    List.of("mean", "mean --samples g", "median", "sd", "pearson --with y", "skewness")) {
                String line = "bootstrap --columns x --statistic " + statistic + " --replicates "
                        + scale.of(rows == SpeedData.ROWS ? 999 : 9999) + " --interval ";
                double bca = seconds(line + "bca", data);
                table.row(
                        statistic,
                        rows,
                        Stopwatch.rounded(bca),
                        Stopwatch.rounded(seconds(line + "automatic", data) / bca),
                        Stopwatch.rounded(seconds(line + "double", data) / bca));
            }
        }
        table.print(out);
    }

    private static double seconds(String line, Table data) {
        Command command = Command.of(line);
        return Stopwatch.least(BUDGET_SECONDS, () -> command.simulate(data, new SplittableRandom(1)));
    }
}
