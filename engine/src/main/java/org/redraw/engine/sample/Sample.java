package org.redraw.engine.sample;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.statistic.CaseWeights;
import org.redraw.engine.statistic.Values;

/** The usable rows of one result, ordered by sample, then by stratum, then by time or else as in the table. */
public final class Sample {
    private static final int MOST_TO_EXPAND = 10_000_000;

    private final SampleDesign design;
    private final int[] rows;
    private final Values values;
    private final Optional<Factor> strata;
    private final Optional<Factor> clusters;
    private @Nullable Units units;

    Sample(SampleDesign design, int[] rows, Values values) {
        this(design, rows, values, design.caseWeights(rows));
    }

    private Sample(SampleDesign design, int[] rows, Values values, Optional<CaseWeights> weights) {
        this.design = design;
        this.rows = rows;
        this.values = values.weighted(weights);
        this.strata = design.factor(Role.STRATA);
        this.clusters = design.factor(Role.CLUSTERS);
    }

    public Values values() {
        return values;
    }

    public int size() {
        return rows.length;
    }

    /** The rows' counts or sampling weights, if they have either. */
    public Optional<CaseWeights> weights() {
        return values.weights();
    }

    /** The sum of the counts; without any, the rows. */
    public long observations() {
        return values.counts().map(counts -> (long) Arrays.stream(counts).sum()).orElse((long) size());
    }

    /** Writes each row's weight in a replicate that gives the {@link #units} these factors. */
    public void weigh(double[] unitFactors, double[] rowWeights) {
        units().spread(unitFactors, rowWeights);
        weights().ifPresent(own -> Arrays.setAll(rowWeights, row -> own.times(row, rowWeights[row])));
    }

    /**
     * With each row as often as it is counted, for a method that has to tell the copies apart.
     *
     * @param secondColumn whether the values have one, rather than each row's share of its unit
     * @param way a sentence that ends the message if the copies are too many
     */
    public Sample expanded(boolean secondColumn, String way) {
        Optional<double[]> counts = values.counts();
        if (counts.isEmpty()) {
            return this;
        }
        if (observations() > MOST_TO_EXPAND) {
            throw new UndefinedException("This method takes each of the " + observations()
                    + " counted observations apart, and can take " + MOST_TO_EXPAND + " at most. " + way);
        }
        int[] source = new int[(int) observations()];
        int[] starts = new int[values.samples() + 1];
        double[] second = values.y().clone();
        for (int part = 0; part < values.samples(); part++) {
            int place = starts[part];
            Map<Integer, Double> sizes = new HashMap<>();
            for (int row = values.start(part); row < values.end(part); row++) {
                int end = place + (int) counts.get()[row];
                Arrays.fill(source, place, end, row);
                place = end;
                if (isClustered() && !secondColumn) {
                    sizes.merge(cluster(row), counts.get()[row], Double::sum);
                }
            }
            for (int row = values.start(part); !sizes.isEmpty() && row < values.end(part); row++) {
                second[row] = 1 / Objects.requireNonNull(sizes.get(cluster(row)));
            }
            starts[part + 1] = place;
        }
        List<double[]> columns = new ArrayList<>(values.columns());
        columns.set(1, second);
        return new Sample(
                design,
                Arrays.stream(source).map(position -> rows[position]).toArray(),
                new Values(
                        columns.stream()
                                .map(column -> Vectors.pick(column, source))
                                .toList(),
                        starts),
                Optional.empty());
    }

    /** Whether the table holds counts, even if these rows are {@link #expanded}. Its order then says nothing. */
    public boolean isCounted() {
        return design.columns().has(Role.COUNTS);
    }

    /** Says what the rows stand for, if that is more than themselves. */
    public void describe(Notes notes) {
        if (values.counts().isPresent()) {
            notes.remark("The counts of " + Notes.count(size(), "row") + " add up to " + observations() + ".");
        } else if (weights().isPresent()) {
            notes.remark("The design has " + Notes.count(units().designDegrees(), "degree") + " of freedom"
                    + (design.columns().has(Role.SAMPLING_WEIGHTS) ? "." : ", and each row a weight of 1."));
            double effective = units().effectiveDegrees();
            if (effective < units().designDegrees()) {
                notes.remark("Its unequal weights leave about " + Math.round(effective)
                        + ", which the automatic interval takes.");
            }
        }
    }

    /** The order that a column gives the rows, if one does. */
    public Optional<RowOrder> order() {
        return design.order();
    }

    /** Where a row stands in the user's table, counted from 0. */
    public long place(int position) {
        return design.table().place(rows[position]);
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
            units = design.survey()
                    .map(frame -> frame.units(rows))
                    .orElseGet(() -> Units.of(this))
                    .weighing(weights());
        }
        return units;
    }

    /** Names each of its {@link #units}. */
    public IntFunction<String> unitLabels() {
        if (units().areRows()) {
            return this::rowId;
        }
        Buckets members = units().members();
        return unit -> {
            int[] own = members.of(unit);
            if (own.length == 0) {
                int beside = members.rows()[members.start(unit) - 1];
                return "a " + units().noun() + " without a row here"
                        + strata.map(all -> ", of stratum " + stratumLabel(beside))
                                .orElse("");
            }
            // A survey's clusters may be numbered within its strata.
            boolean nested = isStratified() && units().survey().isPresent();
            return clusters.isEmpty()
                    ? rowId(own[0])
                    : (nested ? stratumLabel(own[0]) + ": " : "") + clusterLabel(own[0]);
        };
    }

    private String stratumLabel(int position) {
        return strata.orElseThrow().labels().get(stratum(position));
    }

    /** Whether another term has the very same rows in the same samples, so that one resample serves both. */
    public IntBuffer layout() {
        return IntBuffer.wrap(
                IntStream.concat(IntStream.range(0, values.samples()).map(values::start), Arrays.stream(rows))
                        .toArray());
    }

    /** Whether each of these rows' strata has one unit in the whole survey. */
    boolean hasOnlySingleUnits() {
        return design.survey()
                .filter(frame -> Arrays.stream(rows).allMatch(frame::isAlone))
                .isPresent();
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
