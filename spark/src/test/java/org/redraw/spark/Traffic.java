package org.redraw.spark;

import static org.redraw.spark.TestSession.SPARK;

import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** The bytes that the tasks of some work wrote into shuffles, and sent to the driver. */
record Traffic(long shuffled, long collected) {
    static Traffic of(Runnable work) throws TimeoutException {
        AtomicLong shuffled = new AtomicLong();
        AtomicLong collected = new AtomicLong();
        SparkListener listener = new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                shuffled.addAndGet(task.taskMetrics().shuffleWriteMetrics().bytesWritten());
                collected.addAndGet(task.taskMetrics().resultSize());
            }
        };
        SPARK.sparkContext().listenerBus().waitUntilEmpty();
        SPARK.sparkContext().addSparkListener(listener);
        work.run();
        SPARK.sparkContext().listenerBus().waitUntilEmpty();
        SPARK.sparkContext().removeSparkListener(listener);
        return new Traffic(shuffled.get(), collected.get());
    }
}
