package org.redraw.engine.statistic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;

/** The numbers that a statistic reads: one or two columns, with the rows of each sample together. */
public final class Values {
    private final double[] x;
    private final double[] y;
    private final List<double[]> further;
    private final int[] starts;
    private final Optional<CaseWeights> weights;

    /**
     * Shares the arrays.
     *
     * @param y the second column; for a one-column statistic, each row's share of its sampling unit
     * @param starts the first row of each sample, and then the number of rows
     */
    public Values(double[] x, double[] y, int... starts) {
        this(List.of(x, y), starts);
    }

    /** Takes what {@link #columns} gives. */
    public Values(List<double[]> columns, int... starts) {
        this(columns, starts, Optional.empty());
    }

    private Values(List<double[]> columns, int[] starts, Optional<CaseWeights> weights) {
        this.weights = weights;
        this.x = columns.get(0);
        this.y = columns.get(1);
        this.further = List.copyOf(columns.subList(2, columns.size()));
        this.starts = starts;
    }

    /** The first and the second column, and then any further ones that a formula reads. Rows move in all or none. */
    public List<double[]> columns() {
        return Stream.concat(Stream.of(x, y), further.stream()).toList();
    }

    /** One sample of one column, each row a unit. */
    public static Values of(double[] x) {
        return new Values(x, Vectors.ones(x.length), 0, x.length);
    }

    public double[] x() {
        return x;
    }

    public double[] y() {
        return y;
    }

    /** The same rows with counts or sampling weights. */
    public Values weighted(Optional<CaseWeights> by) {
        return new Values(columns(), starts, by);
    }

    public Optional<CaseWeights> weights() {
        return weights;
    }

    /** Each row's count or sampling weight; 1 without either. Do not change them. */
    public double[] rowWeights() {
        return weights.map(CaseWeights::values).orElseGet(() -> Vectors.ones(size()));
    }

    /** Each row's count, if the rows have counts. */
    public Optional<double[]> counts() {
        return weights.filter(CaseWeights::areCounts).map(CaseWeights::values);
    }

    /** A copy of one sample's first column. */
    public double[] x(int sample) {
        return Arrays.copyOfRange(x, start(sample), end(sample));
    }

    /** The first row of each sample, and then the number of rows. */
    public int[] starts() {
        return starts.clone();
    }

    public int[] sampleOfRows() {
        int[] samples = new int[size()];
        for (int sample = 0; sample < samples(); sample++) {
            Arrays.fill(samples, start(sample), end(sample), sample);
        }
        return samples;
    }

    public int size() {
        return x.length;
    }

    public int samples() {
        return starts.length - 1;
    }

    public int start(int sample) {
        return starts[sample];
    }

    public int end(int sample) {
        return starts[sample + 1];
    }

    public int sampleSize(int sample) {
        return end(sample) - start(sample);
    }

    public int smallestSample() {
        return IntStream.range(0, samples()).map(this::sampleSize).min().orElse(0);
    }

    /** A copy of one sample. */
    public Values only(int sample) {
        return new Values(
                columns().stream()
                        .map(column -> Arrays.copyOfRange(column, start(sample), end(sample)))
                        .toList(),
                new int[] {0, sampleSize(sample)},
                weights.map(all -> all.range(start(sample), end(sample))));
    }

    /** The same rows with another first column. */
    public Values withX(double[] other) {
        return new Values(Stream.concat(Stream.of(other, y), further.stream()).toList(), starts, weights);
    }

    /** The same rows with these two columns alone. */
    Values withColumns(double[] first, double[] second) {
        return new Values(List.of(first, second), starts, weights);
    }

    /** A copy with the first sample moved down by a shift. */
    public Values shifted(double shift) {
        double[] moved = x.clone();
        for (int row = 0; row < end(0); row++) {
            moved[row] -= shift;
        }
        return withX(moved);
    }

    /** As {@link #shifted}, but in decimal arithmetic, so that values which tie on paper tie here too. */
    public Values shiftedExactly(double shift) {
        double[] moved = x.clone();
        for (int row = 0; shift != 0 && row < end(0); row++) {
            moved[row] = FloatingPoint.decimalDifference(x[row], shift);
        }
        return withX(moved);
    }

    Slice slice(int sample) {
        return new Slice(x, y, start(sample), end(sample));
    }
}
