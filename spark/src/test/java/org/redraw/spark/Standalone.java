package org.redraw.spark;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/** A master and two workers of one core each, as processes on the loopback address. Closing it ends them all. */
final class Standalone implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Path folder = Files.createTempDirectory("redraw-cluster");
    private final Deque<Process> started = new ArrayDeque<>();
    private final String url;

    Standalone() throws IOException {
        // For Ctrl-C.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        this.url = "spark://" + HOST + ":" + port;
        Path log = start("master.Master", "--port", Integer.toString(port));
        await("the master", () -> read(log).contains("ALIVE"));
        startWorker();
        startWorker();
    }

    static Path home() {
        return Path.of(System.getenv("SPARK_HOME"));
    }

    Path folder() {
        return folder;
    }

    /** Those of an application on this cluster. */
    Map<String, String> settings() {
        return Map.of(
                "spark.master",
                url,
                "spark.driver.host",
                HOST,
                "spark.driver.bindAddress",
                HOST,
                "spark.ui.enabled",
                "false",
                "spark.executor.memory",
                "1g",
                "spark.executor.cores",
                "1",
                "spark.sql.warehouse.dir",
                folder.resolve("warehouse").toString());
    }

    SparkSession connect() {
        SparkSession.Builder builder = SparkSession.builder();
        settings().forEach(builder::config);
        SparkSession spark = builder.getOrCreate();
        awaitExecutors(spark, 2);
        return spark;
    }

    static void awaitExecutors(SparkSession spark, int count) {
        await(count + " executors", () -> spark.sparkContext().getExecutorIds().size() == count);
    }

    void startWorker() throws IOException {
        Path work = Files.createTempDirectory(folder, "work");
        start("worker.Worker", "--cores", "1", "--memory", "1g", "--work-dir", work.toString(), url);
    }

    private synchronized Path start(String program, String... arguments) throws IOException {
        Path log = Files.createTempFile(folder, program, ".log");
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                        Stream.of(
                                home().resolve("bin/spark-class").toString(),
                                "org.apache.spark.deploy." + program,
                                "--host",
                                HOST,
                                "--webui-port",
                                "0"),
                        Stream.of(arguments))
                .toList());
        // Of the tests' classes the daemons get one, so that executors find nothing but the jar.
        String filter = NoPages.class.getName().replace('.', '/') + ".class";
        Path copy = folder.resolve("classes").resolve(filter);
        Files.createDirectories(copy.getParent());
        try (InputStream bytes = NoPages.class.getResourceAsStream("/" + filter)) {
            if (!Files.exists(copy)) {
                Files.copy(bytes, copy);
            }
        }
        builder.environment()
                .putAll(Map.of(
                        "SPARK_LOCAL_IP",
                        HOST,
                        "SPARK_LOCAL_DIRS",
                        folder.toString(),
                        "SPARK_DAEMON_MEMORY",
                        "256m",
                        "SPARK_DAEMON_CLASSPATH",
                        folder.resolve("classes").toString(),
                        "SPARK_DAEMON_JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1 -Dspark.master.rest.enabled=false -Dspark.ui.filters="
                                + NoPages.class.getName()));
        started.add(
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start());
        return log;
    }

    /** As a power cut would: the newest worker and its executor get no time to say so. */
    synchronized void stopWorker() {
        kill(started.removeLast());
    }

    static void kill(Process process) {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    /** Of the workers' executors so far. */
    synchronized Duration executorTime() {
        return started.stream()
                .flatMap(Process::descendants)
                .map(Standalone::timeOf)
                .reduce(Duration.ZERO, Duration::plus);
    }

    static Duration timeOf(ProcessHandle process) {
        return process.info().totalCpuDuration().orElseThrow();
    }

    private static String read(Path log) {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void await(String what, BooleanSupplier ready) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!ready.getAsBoolean()) {
            Local.require(System.nanoTime() < end, "Waited in vain for " + what);
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
        }
    }

    @Override
    public synchronized void close() {
        while (!started.isEmpty()) {
            stopWorker();
        }
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
