package org.redraw.engine.columns;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Table;

/** The usable rows of one term, ordered by sample, then by stratum, then as in the table. */
public final class Sample {
    private final Values values;
    private final Table table;
    private final int[] rows;
    private final Optional<Factor> strata;
    private final Optional<Factor> clusters;
    private final int columnsInRun;

    Sample(
            Values values,
            Table table,
            int[] rows,
            Optional<Factor> strata,
            Optional<Factor> clusters,
            int columnsInRun) {
        this.columnsInRun = columnsInRun;
        this.values = values;
        this.table = table;
        this.rows = rows;
        this.strata = strata;
        this.clusters = clusters;
    }

    /** Rows that are resampled whole, so that no column's values matter. */
    public static Sample ofRows(Table table, int[] rows, Optional<Factor> strata, Optional<Factor> clusters) {
        int[] ordered = strata.map(labels -> labels.sort(rows)).orElse(rows);
        return new Sample(Values.of(new double[rows.length]), table, ordered, strata, clusters, 1);
    }

    public Values values() {
        return values;
    }

    /** How many columns are analysed, this one among them. */
    public int columnsInRun() {
        return columnsInRun;
    }

    public int size() {
        return rows.length;
    }

    public int tableRow(int position) {
        return rows[position];
    }

    public String rowId(int position) {
        return table.rowId(rows[position]);
    }

    /** Whether another term has the very same rows in the same samples, so that one resample serves both. */
    public IntBuffer layout() {
        return IntBuffer.wrap(
                IntStream.concat(IntStream.range(0, values.samples()).map(values::start), Arrays.stream(rows))
                        .toArray());
    }

    public boolean isStratified() {
        return strata.isPresent();
    }

    /** 0 without strata. */
    public int stratum(int position) {
        return strata.isPresent() ? strata.get().code(rows[position]) : 0;
    }

    public boolean isClustered() {
        return clusters.isPresent();
    }

    public int cluster(int position) {
        return clusters.orElseThrow().code(rows[position]);
    }

    public String clusterLabel(int position) {
        return clusters.orElseThrow().labels().get(cluster(position));
    }
}
