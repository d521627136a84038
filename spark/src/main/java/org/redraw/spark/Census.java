package org.redraw.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Group;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;
import scala.Tuple2;

/** Reads a table once onto the executors' disks, and tells the driver how large its partitions and groups are. */
final class Census implements AutoCloseable {
    /** The engine's codes and working copies of a row. */
    private static final double WORKING_BYTES = 160;

    /** A task holds a row as it arrived, as its group's, and in the engine's table. */
    private static final int COPIES = 3;

    private final JavaRDD<byte[]> batches;
    private final Places places;
    private final long heap;
    private final List<Size> groups;

    /** One group, by its label and by its cells, of which a missing one is null. */
    record Size(String label, List<@Nullable String> key, long rows, double bytes) {}

    /** Without group columns, the table is one group. */
    Census(Input input, List<String> groupColumns) {
        this.batches = input.eachPartition((partition, rows) ->
                        Iterators.stream(rows).map(Rows::pack).iterator())
                .persist(StorageLevel.DISK_ONLY());
        List<long[]> partitions = batches.mapPartitions(packed -> List.of(new long[] {
                            Iterators.stream(packed)
                                    .mapToLong(bytes -> Rows.unpack(bytes).size())
                                    .sum(),
                            TaskHost.current().heap()
                        })
                        .iterator())
                .collect();
        this.places = new Places(partitions.stream().mapToLong(each -> each[0]).toArray());
        this.heap = partitions.stream().mapToLong(each -> each[1]).min().orElse(0);
        if (partitions.stream().allMatch(each -> each[0] == 0)) {
            CheckedPlan.requireRows(new Table(List.of()), List.of(), Settings.defaults());
        }
        this.groups = inOrder(
                groupColumns,
                batches.flatMapToPair(bytes -> sizes(Rows.unpack(bytes), groupColumns))
                        .reduceByKey(
                                (first, second) -> new double[] {first[0] + second[0], first[1] + second[1]},
                                input.context().defaultParallelism())
                        .collect());
    }

    static List<@Nullable String> key(Group group) {
        return group.key().cells().stream()
                .map(cell -> cell.orElse(null))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Iterator<Tuple2<List<@Nullable String>, double[]>> sizes(Rows batch, List<String> groupColumns) {
        return Group.split(batch.table(), groupColumns).stream()
                .map(group -> new Tuple2<>(key(group), new double[] {
                    group.rows().length,
                    Arrays.stream(group.rows()).mapToDouble(batch::bytes).sum()
                }))
                .iterator();
    }

    /** The engine orders and names the groups, from a table with a row for each. */
    private static List<Size> inOrder(List<String> names, List<Tuple2<List<@Nullable String>, double[]>> found) {
        List<TextColumn> columns = IntStream.range(0, names.size())
                .mapToObj(index -> new TextColumn(
                        names.get(index),
                        found.stream().map(each -> each._1().get(index)).toArray(String[]::new)))
                .toList();
        return Group.split(new Table(columns, found.size(), Integer::toString), names).stream()
                .map(group -> {
                    double[] size = found.get(group.rows()[0])._2();
                    return new Size(group.label(), key(group), (long) size[0], size[1]);
                })
                .toList();
    }

    /** Refuses a group that no task could hold, before any row is shuffled. The advice has no full stop. */
    void requireRoom(String advice) {
        Memory memory = new Memory(new TaskHost(1, heap, () -> false));
        for (Size group : groups) {
            memory.require(
                    bytesInTask(group),
                    () -> new Memory.Need(
                            (group.label().isEmpty() ? "the table" : "the group '" + group.label() + "'") + " of "
                                    + Notes.count(group.rows(), "row") + " in one task of an executor",
                            advice));
        }
    }

    static double bytesInTask(Size group) {
        return COPIES * group.bytes() + WORKING_BYTES * (double) group.rows();
    }

    /** The bytes that a task can count on. */
    long heap() {
        return heap;
    }

    Places places() {
        return places;
    }

    List<Size> groups() {
        return groups;
    }

    JavaRDD<byte[]> batches() {
        return batches;
    }

    /** Brings each task the rows that are dealt to it, packed and in the table's order. */
    JavaRDD<byte[]> shuffle(int tasks, FlatMapFunction<Rows, Tuple2<Integer, Rows>> deal) {
        return batches.flatMap(bytes -> deal.call(Rows.unpack(bytes)))
                .mapToPair(part -> new Tuple2<>(
                        new Tuple2<>(part._1(), part._2().place(0)), part._2().pack()))
                .repartitionAndSortWithinPartitions(new ByTask(tasks), new ByPlace())
                .values();
    }

    @Override
    public void close() {
        batches.unpersist(false);
    }

    private static final class ByTask extends Partitioner {
        private static final long serialVersionUID = 1L;

        private final int tasks;

        ByTask(int tasks) {
            this.tasks = tasks;
        }

        @Override
        public int numPartitions() {
            return tasks;
        }

        @Override
        public int getPartition(Object key) {
            return (Integer) ((Tuple2<?, ?>) key)._1();
        }
    }

    private static final class ByPlace implements Comparator<Tuple2<Integer, Long>>, Serializable {
        private static final long serialVersionUID = 1L;

        @Override
        public int compare(Tuple2<Integer, Long> first, Tuple2<Integer, Long> second) {
            return Long.compare(first._2(), second._2());
        }
    }
}
