package org.redraw.spark;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.view.Page;
import org.redraw.engine.view.View;

/** What a run on Spark returns. Its tables lie on the executors' disks until it is closed. */
public final class SparkResult implements AutoCloseable {
    private final SparkSession session;
    private final Request request;
    private final JavaRDD<byte[]> harvests;
    private final List<String> warnings;
    private final int withReplicates;

    /** Takes the harvests in order, and how many of the first add their replicates to that table. */
    SparkResult(Input input, JavaRDD<byte[]> harvests, List<String> warnings, int withReplicates) {
        this.session = input.session();
        this.request = input.request();
        this.harvests = harvests;
        this.warnings = List.copyOf(warnings);
        this.withReplicates = withReplicates;
    }

    /** For a single harvest, which this computes. */
    static SparkResult of(Input input, JavaRDD<byte[]> harvest) {
        harvest.persist(StorageLevel.DISK_ONLY());
        List<String> warnings = harvest.flatMap(
                        bytes -> Harvest.unpack(bytes).warnings().iterator())
                .collect();
        return new SparkResult(input, harvest, warnings, 1);
    }

    /** With the columns and the order of rows that the command line writes. A missing cell is null. */
    public Dataset<Row> summary() {
        return table(Output.SUMMARY.word());
    }

    public Dataset<Row> replicates() {
        return table(Output.REPLICATES.word());
    }

    /** Any table by the name of its file on the command line, such as {@code covariance} or {@code rank-distribution}. */
    public Dataset<Row> table(String name) {
        Map<Output, TableSpec> outputs = outputs();
        Output output = outputs.keySet().stream()
                .filter(each -> each.word().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("This command has no table '" + name + "'. Choose from "
                        + outputs.keySet().stream().map(Output::word).collect(Collectors.joining(", ")) + "."));
        StructType schema = DataTypes.createStructType(Objects.requireNonNull(outputs.get(output)).columns().stream()
                .map(column -> DataTypes.createStructField(column.name(), type(column.type()), true))
                .toList());
        return session.createDataFrame(
                pieces(output).flatMap(bytes -> Rows.unpack(bytes).sparkRows()), schema);
    }

    /** Reasons to distrust the result, a line each. */
    public List<String> warnings() {
        return warnings;
    }

    /** The node's view, as a page of HTML. That of a job split by groups has the summary and no figures. */
    public String report() {
        List<String> pages = harvests.flatMap(
                        bytes -> Harvest.unpack(bytes).page().stream().iterator())
                .collect();
        if (!pages.isEmpty()) {
            return Page.html(pages.get(0));
        }
        Table summary = Rows.join(harvests.map(bytes -> Harvest.unpack(bytes).fullSummary())
                        .collect()
                        .iterator())
                .table();
        return Page.html(new View(request.analysis().title(), summary, warnings, List.of()));
    }

    /** Frees the executors' disks. A table that is read afterwards is computed again. */
    @Override
    public void close() {
        harvests.unpersist(false);
    }

    Map<Output, TableSpec> outputs() {
        return request.plan().outputs();
    }

    /** A table in packed pieces, of which there is at least one. */
    JavaRDD<byte[]> pieces(Output output) {
        int kept = output == Output.REPLICATES ? withReplicates : Integer.MAX_VALUE;
        return harvests.map(Harvest::unpack)
                .filter(harvest -> harvest.index() < kept)
                .map(harvest -> harvest.table(output));
    }

    private static DataType type(ColumnType type) {
        return switch (type) {
            case NUMBER -> DataTypes.DoubleType;
            case INTEGER -> DataTypes.LongType;
            case TEXT -> DataTypes.StringType;
        };
    }
}
