package org.redraw.spark;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.redraw.engine.Host;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.RowSource;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.ShardLabel;
import org.redraw.engine.summarize.Shards;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;
import scala.Tuple2;

/**
 * Every task gets the whole table and computes a shard, and one more merges the shards. The table goes from executor
 * to executor: Spark's own broadcast would pass it through the driver.
 */
final class ManyReplicates implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Each shard repeats what precedes the replicates, such as sorting. */
    private static final int FEWEST_IN_A_SHARD = 20;

    private final Request request;
    private final Places places;

    private ManyReplicates(Request request, Places places) {
        this.request = request;
        this.places = places;
    }

    static SparkResult run(Input input) {
        try (Census census = new Census(input, List.of())) {
            census.requireRoom("Use the scheme 'poisson', split the table with option " + RunOptions.GROUP);
            ManyReplicates job = new ManyReplicates(input.request(), census.places());
            JavaRDD<byte[]> table =
                    census.shuffle(1, batch -> List.of(new Tuple2<>(0, batch)).iterator());
            int replicates = input.request().settings().get(RunOptions.REPLICATES);
            int shards = Math.max(1, Math.min(input.context().defaultParallelism(), replicates / FEWEST_IN_A_SHARD));
            List<int[]> ranges = IntStream.range(0, shards)
                    .mapToObj(shard -> new int[] {
                        (int) ((long) replicates * shard / shards), (int) (replicates * (shard + 1L) / shards)
                    })
                    .toList();
            JavaRDD<byte[]> computed = table.mapPartitions(
                            packed -> List.of(Rows.join(packed)).iterator())
                    .cartesian(input.context().parallelize(ranges, shards))
                    .mapToPair(task -> new Tuple2<>(task._2()[0], job.shard(task._1(), task._2()[0], task._2()[1])))
                    .repartitionAndSortWithinPartitions(new HashPartitioner(1))
                    .values();
            return SparkResult.of(input, table.zipPartitions(computed, job::merge));
        }
    }

    private Table table(Rows rows) {
        return rows.table(place -> "Row" + places.inTable(place));
    }

    /** The replicates are counted from 0, and the end is not among them. */
    private byte[] shard(Rows rows, int start, int end) {
        return Rows.of(request.shard(start + 1, end - start)
                        .plan()
                        .run(table(rows), TaskHost.current())
                        .replicates())
                .pack();
    }

    private Iterator<byte[]> merge(Iterator<byte[]> rows, Iterator<byte[]> computed) {
        Table table = table(Rows.join(rows));
        Table shards = Memory.guarded(() -> Rows.join(computed).table(), "Lower option " + RunOptions.REPLICATES);
        Column series = shards.column(ShardLabel.SERIES.name());
        Host host = TaskHost.current();
        Result result;
        if (IntStream.range(0, series.size()).allMatch(series::isMissing)) {
            // The data left nothing to draw, as in an exact test.
            result = request.plan().run(table, host);
        } else {
            result = new Shards(shards)
                    .merge(
                            request.with(RunOptions.FIRST_REPLICATE, Optional.empty())
                                    .plan(),
                            new Loaded(table),
                            host);
            if (request.settings().get(RunOptions.FIRST_REPLICATE).isPresent()) {
                result = withShards(result, shards);
            }
        }
        return List.of(Bytes.of(new Harvest(0, result, true))).iterator();
    }

    /** A job that is to be a shard itself lists its own, which Summarize Replicates merges again. */
    private static Result withShards(Result merged, Table shards) {
        Map<Output, Table> tables = new EnumMap<>(merged.tables());
        tables.put(Output.REPLICATES, shards);
        return new Result(tables, merged.warnings(), merged.view(), merged.compactSummary());
    }

    /** A table that is in memory already. It takes no more, and so is asked for in one batch. */
    private record Loaded(Table table) implements RowSource {
        @Override
        public long rowCount() {
            return table.rowCount();
        }

        @Override
        public double bytesPerRow() {
            return 1e-6;
        }

        @Override
        public Table next(int count) {
            return table;
        }
    }
}
