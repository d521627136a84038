package org.redraw.spark;

import static org.redraw.spark.Local.collect;
import static org.redraw.spark.Local.locally;
import static org.redraw.spark.Local.onSpark;
import static org.redraw.spark.Local.require;
import static org.redraw.spark.Local.requireSame;
import static org.redraw.spark.Local.tables;
import static org.redraw.spark.Local.visits;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** Runs each split on a standalone cluster, then again while a worker dies, then through spark-submit and PySpark. */
public final class ClusterCheck {
    private static final String KEYED = " --scheme poisson --clusters user --replicates 199 --seed 1";
    private static final String RATIO = "bootstrap --columns x --with y --statistic ratio-of-means" + KEYED;
    private static final double ROUNDING = 1e-9;

    private ClusterCheck() {}

    public static void main(String[] arguments) throws IOException, TimeoutException {
        try (Standalone cluster = new Standalone()) {
            Path parquet = cluster.folder().resolve("visits");
            Table table;
            try (SparkSession spark = cluster.connect()) {
                Dataset<Row> data = visits(spark, 100_000, 12);
                table = collect(data);
                data.write().parquet(parquet.toString());
                compare(
                        cluster,
                        data,
                        table,
                        "regression-bootstrap --response y --predictors x,z --split rows" + KEYED,
                        ROUNDING);
                compare(
                        cluster,
                        data,
                        table,
                        "bootstrap --columns x --statistic median --group shop,arm --split groups --replicates 999 --seed 1",
                        0);
                compare(
                        cluster,
                        data,
                        table,
                        "bootstrap --columns x --statistic sd --split replicates --replicates 999 --seed 1",
                        0);
                refuse(data);
            }
            Table expected = locally(table, RATIO).summary();
            submit(cluster, parquet, expected);
            python(cluster, parquet, expected);
        }
        System.out.println("All agree, and the cluster is shut down.");
    }

    private static void compare(Standalone cluster, Dataset<Row> data, Table table, String command, double tolerance)
            throws IOException, TimeoutException {
        Saboteur counter = new Saboteur(cluster, Integer.MAX_VALUE);
        Map<Output, Table> undisturbed = tables(counter.during(data, command));
        requireSame(undisturbed, locally(table, command).tables(), tolerance);
        Saboteur saboteur = new Saboteur(cluster, counter.tasks.get() / 2 + 1);
        requireSame(tables(saboteur.during(data, command)), undisturbed, 0);
        require(saboteur.lost.get() > 0, "The job ended before the worker was stopped");
        System.out.println(
                command + "\n  gives the local result, and the same digits after a worker is stopped at task "
                        + saboteur.fatal + " of " + counter.tasks + " (" + saboteur.tasks + " were then started).");
        cluster.startWorker();
        Standalone.awaitExecutors(data.sparkSession(), 2);
    }

    /** Stops a worker when a job starts its task of this number. */
    private static final class Saboteur extends SparkListener {
        private final Standalone cluster;
        private final int fatal;
        private final AtomicInteger tasks = new AtomicInteger();
        private final AtomicInteger lost = new AtomicInteger();

        Saboteur(Standalone cluster, int fatal) {
            this.cluster = cluster;
            this.fatal = fatal;
        }

        SparkResult during(Dataset<Row> data, String command) throws TimeoutException {
            SparkContext context = data.sparkSession().sparkContext();
            context.listenerBus().waitUntilEmpty();
            context.addSparkListener(this);
            SparkResult result = onSpark(data, command);
            context.listenerBus().waitUntilEmpty();
            context.removeSparkListener(this);
            return result;
        }

        @Override
        public void onTaskStart(SparkListenerTaskStart task) {
            if (tasks.incrementAndGet() == fatal) {
                cluster.stopWorker();
            }
        }

        @Override
        public void onExecutorRemoved(SparkListenerExecutorRemoved executor) {
            lost.incrementAndGet();
        }
    }

    private static void refuse(Dataset<Row> data) {
        try {
            onSpark(data, "bootstrap --columns x --missing fail" + KEYED);
            throw new AssertionError("A missing value was not refused");
        } catch (InputException refusal) {
            System.out.println("A task's refusal reaches the driver: " + refusal.getMessage());
        }
    }

    private static void submit(Standalone cluster, Path parquet, Table expected) throws IOException {
        List<String> words = new ArrayList<>(List.of((RATIO + " --summary compact --format csv").split(" ")));
        words.add(1, parquet.toString());
        words.add(0, jar());
        List<String> lines = sparkSubmit(cluster, words);
        int lower = List.of(lines.get(0).split(",")).indexOf("Lower");
        List<String> cells = List.of(lines.get(1).split(","));
        requireEnds(cells.subList(lower, lower + 2), expected, "spark-submit");
    }

    private static void python(Standalone cluster, Path parquet, Table expected) throws IOException {
        List<String> lines = sparkSubmit(
                cluster,
                List.of("--jars", jar(), "--py-files", jar(), "spark/src/test/python/check.py", parquet.toString()));
        requireEnds(List.of(lines.get(lines.size() - 1).split(" ")), expected, "PySpark");
    }

    private static void requireEnds(List<String> ends, Table expected, String caller) {
        requireSame(
                new Table(List.of(
                        new NumberColumn("Lower", Double.parseDouble(ends.get(0))),
                        new NumberColumn("Upper", Double.parseDouble(ends.get(1))))),
                new Table(List.of(expected.column("Lower"), expected.column("Upper"))),
                ROUNDING);
        System.out.println(caller + " gives the local interval, " + ends + ".");
    }

    private static String jar() {
        return Path.of("spark/target/redraw-spark.jar").toAbsolutePath().toString();
    }

    /** Returns what it prints. */
    private static List<String> sparkSubmit(Standalone cluster, List<String> words) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Standalone.home().resolve("bin/spark-submit").toString()));
        cluster.settings().forEach((key, value) -> command.addAll(List.of("--conf", key + "=" + value)));
        command.addAll(List.of("--conf", "spark.log.level=OFF", "--driver-java-options", "-XX:TieredStopAtLevel=1"));
        command.addAll(words);
        Path out = cluster.folder().resolve("out.txt");
        Path err = cluster.folder().resolve("err.txt");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Standalone.kill(process)));
        int status = process.onExit().join().exitValue();
        require(status == 0, "spark-submit failed:\n" + Files.readString(out) + Files.readString(err));
        return Files.readAllLines(out);
    }
}
