package org.redraw.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.redraw.engine.Result;
import org.redraw.engine.run.SplitPass;
import org.redraw.engine.table.Table;

/** Each task adds up its partition where it lies, and the driver merges the sums. Nothing is shuffled. */
final class ManyRows {
    /** The driver fetches sums in waves of about this size, so their number does not matter to its memory. */
    private static final long WAVE_BYTES = 32L << 20;

    private ManyRows() {}

    static SparkResult run(Input input) {
        Request request = input.request();
        JavaRDD<byte[]> sums = input.eachPartition((partition, batches) -> {
                    Iterator<Table> tables =
                            Iterators.stream(batches).map(Rows::table).iterator();
                    return List.of(Bytes.of(pass(request).sum(partition, tables, TaskHost.current())))
                            .iterator();
                })
                .persist(StorageLevel.DISK_ONLY());
        try {
            List<Integer> sizes = sums.map(bytes -> bytes.length).collect();
            // In the order of the partitions, so that not even rounding depends on which task ends first.
            Iterator<Serializable> parts = waves(sizes).stream()
                    .flatMap(wave -> Stream.of(sums.collectPartitions(wave)))
                    .map(one -> Bytes.read(one.get(0), Serializable.class))
                    .iterator();
            Result result = pass(request).report(parts, TaskHost.ofDriver());
            Broadcast<byte[]> harvest = input.context().broadcast(Bytes.of(new Harvest(0, result, true)));
            return SparkResult.of(
                    input, input.context().parallelize(List.of(0), 1).map(only -> harvest.value()));
        } finally {
            sums.unpersist(false);
        }
    }

    private static SplitPass pass(Request request) {
        return SplitPass.of(request.plan()).orElseThrow();
    }

    private static List<int[]> waves(List<Integer> sizes) {
        List<int[]> waves = new ArrayList<>();
        int start = 0;
        long bytes = 0;
        for (int partition = 0; partition < sizes.size(); partition++) {
            bytes += sizes.get(partition);
            if (bytes >= WAVE_BYTES || partition == sizes.size() - 1) {
                waves.add(IntStream.rangeClosed(start, partition).toArray());
                start = partition + 1;
                bytes = 0;
            }
        }
        return waves;
    }
}
