package org.redraw.benchmarks;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.redraw.engine.Host;
import org.redraw.engine.model.ModelColumns;
import org.redraw.engine.model.ModelReader;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** A million rows with 10,000 absorbed levels and 50 clusters: the whole wild cluster bootstrap beside the fit alone. */
final class AbsorbedScale implements Study {
    private static final int ROWS = 1_000_000;
    private static final int ROWS_PER_LEVEL = 100;
    private static final int CLUSTERS = 50;
    private static final int YEARS = 20;
    private static final int ROUNDS = 2;

    @Override
    public String name() {
        return "absorbed-scale";
    }

    @Override
    public String purpose() {
        return "The wild cluster bootstrap of a million rows with absorbed effects, over the fit. Run it with -Xmx2g.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        Table table = table(scale.of(ROWS));
        MarkdownTable times = new MarkdownTable("Absorbed", "Clusters", "Fit, s", "Fit and bootstrap, s", "Ratio");
        for (List<String> job :
                List.of(List.of("firm", "region"), List.of("firm,year", "region"), List.of("firm", "batch"))) {
            Command command = Command.of("regression-bootstrap " + SpeedData.MODEL + " --scheme wild-cluster --absorb "
                    + job.get(0) + " --clusters " + job.get(1));
            double fit = Double.POSITIVE_INFINITY;
            double whole = Double.POSITIVE_INFINITY;
            for (int round = 0; round < ROUNDS; round++) {
                fit = Math.min(fit, processorSeconds(() -> fit(table, command.settings(), job.get(1))));
                whole = Math.min(whole, processorSeconds(() -> command.run(table, 1, 1)));
            }
            times.row(
                    job.get(0),
                    job.get(1),
                    Stopwatch.rounded(fit),
                    Stopwatch.rounded(whole),
                    Stopwatch.rounded(whole / fit));
        }
        times.print(out);
        out.println("Heap: " + Runtime.getRuntime().maxMemory() / (1 << 20) + " MB");
    }

    /** Of this thread, which does all the work but collecting garbage. */
    private static double processorSeconds(Runnable work) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        work.run();
        return (threads.getCurrentThreadCpuTime() - start) / 1e9;
    }

    /** From the table to the coefficients and leverages. */
    private static void fit(Table table, Settings settings, String clusters) {
        Host host = Host.withThreads(1);
        ModelColumns columns = new ModelColumns(new Roles(table.spec(), settings), settings, Optional.of(clusters));
        new ModelReader(table, columns, new Memory(host))
                .fit(Group.split(table, List.of()).get(0), new Notes(), new Runner(host));
    }

    /** Firms lie within regions, and years and batches cross them. */
    private static Table table(int rows) {
        Table model = SpeedData.table(rows);
        SplittableRandom random = new SplittableRandom(2);
        List<Column> columns = new ArrayList<>(model.columns().stream()
                .filter(column -> column.name().matches("y|p\\d+"))
                .toList());
        columns.add(Simulated.codes("firm", rows, row -> row / ROWS_PER_LEVEL));
        columns.add(Simulated.codes("region", rows, row -> row / ROWS_PER_LEVEL % CLUSTERS));
        columns.add(Simulated.codes("year", rows, row -> random.nextInt(YEARS)));
        columns.add(Simulated.codes("batch", rows, row -> random.nextInt(CLUSTERS)));
        return new Table(columns);
    }
}
