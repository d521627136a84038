package org.redraw.spark;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.redraw.engine.Host;

/** What the engine may use in one task: the task's cores, and their share of the executor's heap. */
record TaskHost(int threads, long heap, BooleanSupplier killed) implements Host {
    /** Call it in a task. */
    static TaskHost current() {
        TaskContext task = TaskContext.get();
        SparkConf conf = SparkEnv.get().conf();
        int all = Runtime.getRuntime().availableProcessors();
        Matcher local = Pattern.compile("local(?:\\[(\\d+)[^]]*])?").matcher(conf.get("spark.master"));
        int cores = local.matches()
                ? Integer.parseInt(Objects.requireNonNullElse(local.group(1), "1"))
                : conf.getInt("spark.executor.cores", all);
        long heap = Runtime.getRuntime().maxMemory() / Math.max(1, cores / task.cpus());
        return new TaskHost(task.cpus(), heap, task::isInterrupted);
    }

    /** For the work that is left to the driver. */
    static TaskHost ofDriver() {
        return new TaskHost(1, Runtime.getRuntime().maxMemory(), Thread.currentThread()::isInterrupted);
    }

    @Override
    public void execute(Runnable task) {
        Host.withThreads(threads).execute(task);
    }

    @Override
    public boolean isCancelled() {
        return killed.getAsBoolean();
    }
}
