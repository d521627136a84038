package org.redraw.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.redraw.benchmarks.ScalingJob.Dimension;
import org.redraw.benchmarks.ScalingJob.Size;
import org.redraw.engine.Host;
import org.redraw.engine.table.Table;

/**
 * Runs each analysis on one thread, and counts that thread's processor time and the bytes that it allocates. Those bound
 * the peak of the heap from above, and do not depend on when garbage is collected.
 */
final class Scaling implements Study {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final double WARM_UP_SECONDS = 0.3;
    private static final double BUDGET_SECONDS = 0.05;

    private record Cost(double seconds, double bytes) {
        String over(Cost base) {
            return String.format(Locale.ROOT, "%.1f / %.1f", seconds / base.seconds, bytes / base.bytes);
        }
    }

    @Override
    public String name() {
        return "scaling";
    }

    @Override
    public String purpose() {
        return "How each analysis' time and memory grow at ten times the rows, columns, groups or replicates.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        out.println("The factors by which processor time / allocated memory grow, from these sizes:\n");
        MarkdownTable sizes = new MarkdownTable("Dimension", "Rows in a group", "Columns", "Groups", "Replicates");
        for (Dimension dimension : Dimension.values()) {
            Size size = dimension.base(scale);
            sizes.row(
                    dimension.name().toLowerCase(Locale.ROOT),
                    size.rows(),
                    size.columns(),
                    size.groups(),
                    size.replicates());
        }
        sizes.print(out);
        MarkdownTable table = new MarkdownTable("Command", "10× rows", "10× columns", "10× groups", "10× replicates");
        for (ScalingJob job : ScalingJob.all()) {
            List<String> cells = new ArrayList<>(List.of("`" + job.name() + "`"));
            Size first = Dimension.ROWS.base(scale);
            least(job.command(first), first.table(), WARM_UP_SECONDS);
            for (Dimension dimension : Dimension.values()) {
                cells.add(job.has(dimension) ? growth(job, dimension, dimension.base(scale)) : "");
            }
            table.row(cells);
        }
        table.print(out);
        wildClusters(out);
    }

    /** The base comes last, since one that the compiler has not finished with would flatter the factor. */
    private static String growth(ScalingJob job, Dimension dimension, Size base) {
        Size tenfold = base.tenfold(dimension);
        Cost larger = least(job.command(tenfold), tenfold.table(), BUDGET_SECONDS);
        return larger.over(least(job.command(base), base.table(), BUDGET_SECONDS));
    }

    /** The difference between two numbers of replicates leaves out the fit, which has to read every row. */
    private static void wildClusters(PrintStream out) {
        String line = "regression-bootstrap --scheme wild-cluster --clusters c --response y --predictors "
                + SpeedData.PREDICTORS + " --seed 1 --replicates-table false --replicates ";
        MarkdownTable table = new MarkdownTable("Rows in 50 clusters", "µs for each wild cluster replicate");
        for (int rows : List.of(1000, 10_000, 100_000)) {
            Table data = SpeedData.table(rows);
            double many = least(Command.of(line + 21_000), data, 0.5).seconds();
            double few = least(Command.of(line + 1000), data, 0.3).seconds();
            table.row(rows, Stopwatch.rounded((many - few) / 20_000 * 1e6));
        }
        table.print(out);
    }

    /** The least of two runs or more. */
    private static Cost least(Command command, Table table, double budgetSeconds) {
        Cost least = new Cost(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        double spent = 0;
        for (int round = 0; round < 2 || spent < budgetSeconds; round++) {
            long time = THREADS.getCurrentThreadCpuTime();
            long bytes = THREADS.getCurrentThreadAllocatedBytes();
            Table summary = command.analysis()
                    .run(table, command.settings(), Host.withThreads(1))
                    .summary();
            double seconds = (THREADS.getCurrentThreadCpuTime() - time) / 1e9;
            least = new Cost(Math.min(least.seconds(), seconds), Math.min(least.bytes(), (double)
                    (THREADS.getCurrentThreadAllocatedBytes() - bytes)));
            spent += seconds;
            int last = summary.rowCount() - 1;
            if (summary.column("Replicates").isMissing(last)
                    && summary.column("Std. Error").isMissing(last)) {
                throw new IllegalStateException(command.analysis().command() + " gave no result: "
                        + summary.column("Notes").text(last));
            }
        }
        return least;
    }
}
