package org.redraw.engine.sample;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.Indices;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.statistic.CaseWeights;
import org.redraw.engine.statistic.Values;

/**
 * What a scheme draws: rows, or clusters of rows. Units are numbered cell by cell, and a cell (one stratum of one sample)
 * is resampled apart from the others. A unit may stand for several equal ones, its copies: a row with a count, or all units
 * of a survey's stratum that have no row here.
 */
public final class Units {
    /** Satterthwaite's degrees of freedom are too few for a t interval where they are few, and differ from the design's. */
    private static final double LENIENCE = 1.3;

    /** The design's own degrees stand unless the others lengthen an interval by this factor. */
    private static final double NOTICEABLE = 1.03;

    private final int[] cellStarts;
    private final int[] sampleOfCell;
    private final long[] totals;
    private final long[] sampleTotals;
    private final int @Nullable [] unitOfRow;
    private final double @Nullable [] copies;
    private final Optional<Survey> survey;
    private final Optional<CaseWeights> weights;

    /** 0 until they are asked for. Threads that race find the same. */
    private int designDegrees;

    private Units(int[] cellStarts, int[] sampleOfCell, int @Nullable [] unitOfRow) {
        this(cellStarts, sampleOfCell, unitOfRow, null, Optional.empty(), Optional.empty());
    }

    private Units(
            int[] cellStarts,
            int[] sampleOfCell,
            int @Nullable [] unitOfRow,
            double @Nullable [] copies,
            Optional<Survey> survey,
            Optional<CaseWeights> weights) {
        this.cellStarts = cellStarts;
        this.sampleOfCell = sampleOfCell;
        this.unitOfRow = unitOfRow;
        this.copies = copies;
        this.survey = survey;
        this.weights = weights;
        this.totals = new long[cells()];
        this.sampleTotals = new long[sampleOfCell[sampleOfCell.length - 1] + 1];
        for (int cell = 0; cell < cells(); cell++) {
            totals[cell] = copies == null
                    ? size(cell)
                    : (long) Arrays.stream(copies, start(cell), end(cell)).sum();
            sampleTotals[sampleOfCell[cell]] += totals[cell];
        }
    }

    static Units ofSurvey(int[] cellStarts, int[] unitOfRow, double[] copies, Survey survey) {
        return new Units(
                cellStarts, new int[cellStarts.length - 1], unitOfRow, copies, Optional.of(survey), Optional.empty());
    }

    /** The same units, whose rows have these weights. */
    Units weighing(Optional<CaseWeights> by) {
        return by.map(known ->
                        new Units(cellStarts, sampleOfCell, unitOfRow, areRows() ? known.values() : copies, survey, by))
                .orElse(this);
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
        int[] sampleOfRow = sample.values().sampleOfRows();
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
                throw new UndefinedException(
                        "Cluster '" + sample.clusterLabel(row)
                                + "' has rows in two strata. Give each stratum's clusters labels of their own; only a survey's may start anew in each.");
            }
            nested &= sampleOfRow[first] == sampleOfRow[row];
        }
        // Clusters with rows in both samples tie the samples together, so they are drawn as one population.
        IntUnaryOperator population = nested ? row -> sampleOfRow[row] : row -> 0;
        int[] leaders = Indices.sortedBy(Indices.sortedBy(firstRows, sample::stratum), population);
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
        int[] starts = Indices.runs(
                count,
                unit -> sample.applyAsInt(unit) != sample.applyAsInt(unit - 1)
                        || stratum.applyAsInt(unit) != stratum.applyAsInt(unit - 1));
        return new Units(
                starts, Arrays.stream(starts, 0, starts.length - 1).map(sample).toArray(), unitOfRow);
    }

    /** Deals each sample's units at random into at most this many groups, each with its share of every stratum. */
    public Units grouped(int groups, UniformRandomProvider random) {
        if (survey.isPresent()) {
            return groupedSurvey(groups, random);
        }
        if (haveCopies()) {
            throw new IllegalStateException("The copies of a row cannot be dealt into groups.");
        }
        int[] starts = Indices.starts(samples(), sample -> Math.min(groups, sampleSize(sample)));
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
        return new Units(starts, IntStream.range(0, samples()).toArray(), groupOfRow).weighing(weights);
    }

    /** The groups are the clusters of a survey without strata. The units without a row here take their places in them too. */
    private Units groupedSurvey(int most, UniformRandomProvider random) {
        int groups = Math.min(most, sampleSize(0));
        int[] groupOfUnit = new int[count()];
        int dealt = 0;
        for (int cell = 0; cell < cells(); cell++) {
            int[] places = IntStream.range(dealt, dealt + (int) total(cell)).toArray();
            Subsets.shuffle(places, 0, places.length, random);
            for (int unit = start(cell); unit < end(cell); unit++) {
                groupOfUnit[unit] = places[unit - start(cell)] % groups;
            }
            dealt += places.length;
        }
        int[] groupOfRow =
                IntStream.range(0, rows()).map(row -> groupOfUnit[unitOf(row)]).toArray();
        return ofSurvey(
                        new int[] {0, groups},
                        groupOfRow,
                        Vectors.ones(groups),
                        new Survey(new double[] {1}, true, Optional.empty()))
                .weighing(weights);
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
                                        .toArray(),
                        copies,
                        survey,
                        Optional.empty())
                .weighing(values.weights().map(all -> all.range(values.start(sample), values.end(sample))));
    }

    /** Throws {@link UndefinedException} if resampling these units would leave out a sample's variation. */
    public void requireVariation(Sample sample, Notes notes) {
        String unit = noun();
        if (smallestSample() < 2 || (survey.isPresent() && hasLoneUnit(sample.values()))) {
            throw new UndefinedException("A sample of one " + unit + " shows no variation to resample.");
        }
        if (Arrays.stream(totals).allMatch(total -> total == 1) || sample.hasOnlySingleUnits()) {
            throw new UndefinedException("Every stratum has one " + unit + ", which shows no variation. Merge strata.");
        }
        if (samples() < sample.values().samples() && survey.isEmpty()) {
            notes.remark("Some clusters have rows in both samples, so each is kept whole across the samples.");
        }
    }

    private boolean hasLoneUnit(Values values) {
        return IntStream.range(0, values.samples()).anyMatch(sample -> {
            int[] own = IntStream.range(values.start(sample), values.end(sample))
                    .map(this::unitOf)
                    .toArray();
            return supplied()
                    .map(file -> file.clusters(own) == 1)
                    .orElseGet(() -> Arrays.stream(own).allMatch(unit -> unit == own[0]));
        });
    }

    /** What a unit is, in a sentence. */
    public String noun() {
        // Replicate weights stand in for a survey's clusters.
        return supplied().isPresent() || survey.map(Survey::isClustered).orElse(!areRows()) ? "cluster" : "row";
    }

    public Optional<Survey> survey() {
        return survey;
    }

    /** The replicate weights of a survey's file. With them each row is a unit. */
    public Optional<SuppliedWeights> supplied() {
        return survey.flatMap(Survey::supplied);
    }

    /** A survey's degrees of freedom: the units that have a row here, less their strata, as in R's degf. At least 1. */
    public int designDegrees() {
        if (designDegrees == 0) {
            designDegrees = countDegrees();
        }
        return designDegrees;
    }

    private int countDegrees() {
        BitSet present = new BitSet();
        IntStream.range(0, rows()).map(this::unitOf).forEach(present::set);
        long strata = IntStream.range(0, cells())
                .filter(cell -> !present.get(start(cell), end(cell)).isEmpty())
                .count();
        int own = present.cardinality() - (int) strata;
        return Math.max(
                1,
                supplied()
                        .map(file -> Math.min(own, file.degrees(present.stream().toArray())))
                        .orElse(own));
    }

    /**
     * The {@link #designDegrees}, or fewer where the weights leave the variance to a few strata or units. That is judged from
     * the weights alone, since a variance that is small by chance would also seem to rest on many.
     */
    public double effectiveDegrees() {
        int design = designDegrees();
        double[] own = weights.orElseThrow().values();
        double largest = Vectors.largest(own);
        double[] sizes = sums(row -> own[row] / largest);
        double variance = 0;
        double noise = 0;
        for (int cell = 0; cell < cells(); cell++) {
            double squares = 0;
            double fourths = 0;
            for (int unit = start(cell); unit < end(cell); unit++) {
                double part = survey.orElseThrow().correction(cell) * sizes[unit] * sizes[unit];
                squares += part;
                fourths += part * part;
            }
            variance += squares;
            noise += fourths + (squares * squares - fourths) / Math.pow(total(cell) - 1.0, 2);
        }
        double effective = Math.max(1, LENIENCE * variance * variance / noise);
        return effective < design && StudentT.quantile(0.025, effective) < NOTICEABLE * StudentT.quantile(0.025, design)
                ? effective
                : design;
    }

    /** Whether a unit may stand for several. */
    public boolean haveCopies() {
        return copies != null;
    }

    /** How many equal units this one stands for. */
    public double copies(int unit) {
        return copies == null ? 1 : copies[unit];
    }

    /** A cell's units, with their copies. */
    public long total(int cell) {
        return totals[cell];
    }

    /** The same of a sample. */
    public long sampleTotal(int sample) {
        return sampleTotals[sample];
    }

    public int cellOf(int unit) {
        return Indices.partOf(cellStarts, unit);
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
        if (areRows()) {
            return (double) sampleTotal(sample);
        }
        double[] sizes = sums(row -> weights.isPresent() ? weights.get().values()[row] : 1);
        double[] own = IntStream.range(0, cells())
                .filter(cell -> sampleOf(cell) == sample)
                .flatMap(cell -> IntStream.range(start(cell), end(cell)))
                .mapToDouble(unit -> sizes[unit])
                .toArray();
        return Vectors.effectiveSize(own);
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

    /** The first unit of each cell, and then the number of units. */
    public int[] starts() {
        return cellStarts.clone();
    }

    /** Cuts a number for each unit into a copy for each cell. */
    public List<double[]> byCell(double[] values) {
        return IntStream.range(0, cells())
                .mapToObj(cell -> Arrays.copyOfRange(values, start(cell), end(cell)))
                .toList();
    }

    public int[] sizes() {
        return IntStream.range(0, cells()).map(this::size).toArray();
    }

    /** The samples that are drawn independently. */
    public int samples() {
        return sampleTotals.length;
    }

    public int sampleOf(int cell) {
        return sampleOfCell[cell];
    }

    /** Its {@link #sampleTotal}, as far as an int reaches. */
    public int sampleSize(int sample) {
        return (int) Math.min(Integer.MAX_VALUE, sampleTotals[sample]);
    }

    public int smallestSample() {
        return IntStream.range(0, samples()).map(this::sampleSize).min().orElseThrow();
    }

    /** Gives each row the weight of its unit. */
    public void spread(double[] unitWeights, double[] rowWeights) {
        for (int row = 0; row < rowWeights.length; row++) {
            rowWeights[row] = unitWeights[unitOf(row)];
        }
    }
}
