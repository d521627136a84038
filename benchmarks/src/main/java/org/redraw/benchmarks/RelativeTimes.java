package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.List;
import org.redraw.engine.table.Table;

/** Default runs that have no peer, each beside the quickest job of its kind. */
final class RelativeTimes implements Study {
    private static final double BUDGET_SECONDS = 2;
    private static final int ROWS = SpeedData.ROWS;
    private static final String MEAN = SpeedJob.MEAN.command;

    private record Pair(String label, String command, int rows, String beside, int besideRows) {}

    private static final List<Pair> PAIRS = List.of(
            new Pair("Bootstrap Test / BCa mean", "bootstrap-test --columns x --samples g", ROWS, MEAN, ROWS),
            new Pair("Bootstrap Test / BCa mean", "bootstrap-test --columns x --samples g", 10 * ROWS, MEAN, 10 * ROWS),
            new Pair("Studentized mean / BCa mean", MEAN + " --interval studentized", ROWS, MEAN, ROWS),
            new Pair("Studentized mean / BCa mean", MEAN + " --interval studentized", 10 * ROWS, MEAN, 10 * ROWS),
            new Pair("Automatic mean / BCa mean", MEAN + " --interval automatic", ROWS, MEAN, ROWS),
            new Pair("Double mean / BCa mean", MEAN + " --interval double", ROWS / 10, MEAN, ROWS / 10),
            new Pair(
                    "Formula / its parts",
                    "bootstrap --columns x --expression (mean(x)-10)/(3*sd(x))",
                    ROWS,
                    "bootstrap --columns x --statistic mean,sd",
                    ROWS),
            new Pair(
                    "Kendall / Spearman",
                    "bootstrap --columns x,y --statistic kendall",
                    ROWS,
                    "bootstrap --columns x,y --statistic spearman",
                    ROWS),
            new Pair(
                    "Residual Permutation / wild bootstrap",
                    "residual-permutation " + SpeedData.MODEL,
                    ROWS,
                    SpeedJob.WILD.command,
                    ROWS),
            new Pair(
                    "Pairs / pairs on a tenth of the rows",
                    SpeedJob.PAIRS.command,
                    10 * ROWS,
                    SpeedJob.PAIRS.command,
                    ROWS));

    @Override
    public String name() {
        return "relative-times";
    }

    @Override
    public String purpose() {
        return "The warm times of default runs over those of a related job, on two threads.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        MarkdownTable table = new MarkdownTable("Job / beside", "Rows", "Seconds", "Ratio");
        for (Pair pair : PAIRS) {
            double own = seconds(pair.command(), pair.rows(), scale);
            table.row(
                    pair.label(),
                    pair.rows(),
                    Stopwatch.rounded(own),
                    Stopwatch.rounded(own / seconds(pair.beside(), pair.besideRows(), scale)));
        }
        table.print(out);
    }

    private static double seconds(String line, int rows, Scale scale) {
        Table data = SpeedData.table(rows);
        return Stopwatch.least(
                BUDGET_SECONDS * scale.factor(), () -> Command.of(line).run(data, 1, 2));
    }
}
