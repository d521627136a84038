package org.redraw.engine.sample;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.statistic.Values;

/**
 * What a scheme draws: rows, or clusters of rows. Units are numbered cell by cell, and a cell (one stratum of one sample)
 * is resampled apart from the others.
 */
public final class Units {
    private final int[] cellStarts;
    private final int[] sampleOfCell;
    private final int[] sampleSizes;
    private final int @Nullable [] unitOfRow;

    private Units(int[] cellStarts, int[] sampleOfCell, int @Nullable [] unitOfRow) {
        this.cellStarts = cellStarts;
        this.sampleOfCell = sampleOfCell;
        this.unitOfRow = unitOfRow;
        this.sampleSizes = new int[sampleOfCell[sampleOfCell.length - 1] + 1];
        for (int cell = 0; cell < cells(); cell++) {
            sampleSizes[sampleOfCell[cell]] += size(cell);
        }
    }

    /** The rows of one sample, given the first row of each stratum and then the number of rows. */
    public static Units ofRows(int... cellStarts) {
        return new Units(cellStarts, new int[cellStarts.length - 1], null);
    }

    /** The clusters of one sample, given each row's, counted from 0 without gaps. */
    public static Units ofClusters(int[] unitOfRow) {
        return new Units(new int[] {0, Arrays.stream(unitOfRow).max().orElse(-1) + 1}, new int[1], unitOfRow);
    }

    static Units of(Sample sample) {
        Values values = sample.values();
        int[] sampleOfRow = new int[sample.size()];
        for (int part = 0; part < values.samples(); part++) {
            Arrays.fill(sampleOfRow, values.start(part), values.end(part), part);
        }
        return sample.isClustered()
                ? ofClusters(sample, sampleOfRow)
                : inCells(sample.size(), row -> sampleOfRow[row], sample::stratum, null);
    }

    private static Units ofClusters(Sample sample, int[] sampleOfRow) {
        int[] clusterOfRow = Factor.withoutGaps(
                IntStream.range(0, sample.size()).map(sample::cluster).toArray());
        int[] firstRows = new int[Arrays.stream(clusterOfRow).max().orElseThrow() + 1];
        Arrays.fill(firstRows, -1);
        boolean nested = true;
        for (int row = 0; row < sample.size(); row++) {
            int first = firstRows[clusterOfRow[row]] < 0 ? row : firstRows[clusterOfRow[row]];
            firstRows[clusterOfRow[row]] = first;
            if (sample.stratum(first) != sample.stratum(row)) {
                throw new UndefinedException("Cluster '" + sample.clusterLabel(row)
                        + "' has rows in two strata. Give each stratum's clusters labels of their own.");
            }
            nested &= sampleOfRow[first] == sampleOfRow[row];
        }
        // Clusters with rows in both samples tie the samples together, so they are drawn as one population.
        IntUnaryOperator population = nested ? row -> sampleOfRow[row] : row -> 0;
        int[] leaders = Arrays.stream(firstRows)
                .boxed()
                .sorted(Comparator.comparingInt(population::applyAsInt).thenComparingInt(sample::stratum))
                .mapToInt(row -> row)
                .toArray();
        int[] unitOfCluster = new int[leaders.length];
        IntStream.range(0, leaders.length).forEach(unit -> unitOfCluster[clusterOfRow[leaders[unit]]] = unit);
        return inCells(
                leaders.length,
                unit -> population.applyAsInt(leaders[unit]),
                unit -> sample.stratum(leaders[unit]),
                Arrays.stream(clusterOfRow)
                        .map(cluster -> unitOfCluster[cluster])
                        .toArray());
    }

    private static Units inCells(
            int count, IntUnaryOperator sample, IntUnaryOperator stratum, int @Nullable [] unitOfRow) {
        int[] starts = IntStream.rangeClosed(0, count)
                .filter(unit -> unit == 0
                        || unit == count
                        || sample.applyAsInt(unit) != sample.applyAsInt(unit - 1)
                        || stratum.applyAsInt(unit) != stratum.applyAsInt(unit - 1))
                .toArray();
        return new Units(
                starts, Arrays.stream(starts, 0, starts.length - 1).map(sample).toArray(), unitOfRow);
    }

    /** Deals each sample's units at random into at most this many groups, each with its share of every stratum. */
    public Units grouped(int groups, UniformRandomProvider random) {
        int[] starts = new int[samples() + 1];
        Arrays.setAll(
                starts, sample -> sample == 0 ? 0 : starts[sample - 1] + Math.min(groups, sampleSize(sample - 1)));
        int[] order = IntStream.range(0, count()).toArray();
        int[] groupOfUnit = new int[count()];
        for (int cell = 0; cell < cells(); cell++) {
            Subsets.shuffle(order, start(cell), end(cell), random);
            int sample = sampleOf(cell);
            for (int place = start(cell); place < end(cell); place++) {
                groupOfUnit[order[place]] = starts[sample] + place % (starts[sample + 1] - starts[sample]);
            }
        }
        int[] groupOfRow =
                IntStream.range(0, rows()).map(row -> groupOfUnit[unitOf(row)]).toArray();
        return new Units(starts, IntStream.range(0, samples()).toArray(), groupOfRow);
    }

    /** Those of one sample's rows. Where clusters span the samples, all are kept, so that the samples' units match. */
    public Units only(Values values, int sample) {
        int drawnWith = samples() == 1 ? 0 : sample;
        int[] own = IntStream.range(0, cells())
                .filter(cell -> sampleOf(cell) == drawnWith)
                .toArray();
        int first = start(own[0]);
        return new Units(
                IntStream.rangeClosed(own[0], own[0] + own.length)
                        .map(cell -> cellStarts[cell] - first)
                        .toArray(),
                new int[own.length],
                areRows()
                        ? null
                        : IntStream.range(values.start(sample), values.end(sample))
                                .map(row -> unitOf(row) - first)
                                .toArray());
    }

    /** Throws {@link UndefinedException} if resampling these units would leave out a sample's variation. */
    public void requireVariation(Sample sample, Notes notes) {
        String unit = areRows() ? "row" : "cluster";
        if (smallestSample() < 2) {
            throw new UndefinedException("A sample of one " + unit + " shows no variation to resample.");
        }
        if (count() == cells()) {
            throw new UndefinedException("Every stratum has one " + unit + ", which shows no variation. Merge strata.");
        }
        if (samples() < sample.values().samples()) {
            notes.remark("Some clusters have rows in both samples, so each is kept whole across the samples.");
        }
    }

    public int count() {
        return cellStarts[cells()];
    }

    public int rows() {
        return unitOfRow == null ? count() : unitOfRow.length;
    }

    public boolean areRows() {
        return unitOfRow == null;
    }

    public int unitOf(int row) {
        return unitOfRow == null ? row : unitOfRow[row];
    }

    /** The rows of each unit, rising. */
    public Buckets members() {
        Buckets members = new Buckets(rows(), count());
        members.sort(IntStream.range(0, rows()).map(this::unitOf).toArray());
        return members;
    }

    /** Adds up a value of the rows within each unit. */
    public double[] sums(IntToDoubleFunction value) {
        double[] sums = new double[count()];
        for (int row = 0; row < rows(); row++) {
            sums[unitOf(row)] += value.applyAsDouble(row);
        }
        return sums;
    }

    /** How many units of equal size would weigh as much as those of a sample do (Kish's effective size). */
    public double effectiveCount(int sample) {
        double[] sizes = sums(row -> 1);
        double[] own = IntStream.range(0, cells())
                .filter(cell -> sampleOf(cell) == sample)
                .flatMap(cell -> IntStream.range(start(cell), end(cell)))
                .mapToDouble(unit -> sizes[unit])
                .toArray();
        return Math.pow(Arrays.stream(own).sum(), 2) / Vectors.dot(own, own);
    }

    public int cells() {
        return cellStarts.length - 1;
    }

    public int start(int cell) {
        return cellStarts[cell];
    }

    public int end(int cell) {
        return cellStarts[cell + 1];
    }

    public int size(int cell) {
        return end(cell) - start(cell);
    }

    public int[] sizes() {
        return IntStream.range(0, cells()).map(this::size).toArray();
    }

    /** The samples that are drawn independently. */
    public int samples() {
        return sampleSizes.length;
    }

    public int sampleOf(int cell) {
        return sampleOfCell[cell];
    }

    public int sampleSize(int sample) {
        return sampleSizes[sample];
    }

    public int smallestSample() {
        return Arrays.stream(sampleSizes).min().orElseThrow();
    }

    /** Gives each row the weight of its unit. */
    public void spread(double[] unitWeights, double[] rowWeights) {
        for (int row = 0; row < rowWeights.length; row++) {
            rowWeights[row] = unitWeights[unitOf(row)];
        }
    }
}
