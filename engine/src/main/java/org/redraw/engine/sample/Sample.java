package org.redraw.engine.sample;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.statistic.Values;

/** The usable rows of one result, ordered by sample, then by stratum, then as in the table. */
public final class Sample {
    private final SampleDesign design;
    private final int[] rows;
    private final Values values;
    private final Optional<Factor> strata;
    private final Optional<Factor> clusters;
    private @Nullable Units units;

    Sample(SampleDesign design, int[] rows, Values values) {
        this.design = design;
        this.rows = rows;
        this.values = values;
        this.strata = design.factor(Role.STRATA);
        this.clusters = design.factor(Role.CLUSTERS);
    }

    public Values values() {
        return values;
    }

    public int size() {
        return rows.length;
    }

    public int tableRow(int position) {
        return rows[position];
    }

    public String rowId(int position) {
        return design.table().rowId(rows[position]);
    }

    /** Its clusters if it has any, else its rows. Throws {@link UndefinedException} if a cluster spans strata. */
    public Units units() {
        if (units == null) {
            units = Units.of(this);
        }
        return units;
    }

    /** Names each of its {@link #units}. */
    public IntFunction<String> unitLabels() {
        if (clusters.isEmpty()) {
            return this::rowId;
        }
        Buckets members = units().members();
        return unit -> clusterLabel(members.rows()[members.start(unit)]);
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

    int cluster(int position) {
        return clusters.orElseThrow().code(rows[position]);
    }

    String clusterLabel(int position) {
        return clusters.orElseThrow().labels().get(cluster(position));
    }
}
