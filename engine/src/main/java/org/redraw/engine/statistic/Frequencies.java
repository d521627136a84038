package org.redraw.engine.statistic;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Quantiles;

/**
 * The observations of one sample's first column, in order. A counted row is as many as its count. The rows of a survey are
 * one each, but take up ranks in proportion to their weights.
 */
public final class Frequencies {
    private final Values values;
    private final long size;
    private @Nullable Ladder ladder;

    /** Rising values, and the rank at which each ends. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Ladder(double[] heights, double[] ends) {}

    public Frequencies(Values values) {
        this.values = values;
        this.size = (long) count(any -> true);
    }

    /** How many observations a row is. */
    public static double of(Values values, int row) {
        return values.weights().isPresent() && values.weights().get().areCounts()
                ? values.weights().get().values()[row]
                : 1;
    }

    /** Those of the smallest sample. */
    public static double fewest(Values values) {
        return IntStream.range(0, values.samples())
                .mapToDouble(sample -> count(values, sample, any -> true))
                .min()
                .orElse(0);
    }

    /** Those of one sample whose value passes a test. */
    public static double count(Values values, int sample, DoublePredicate holds) {
        double count = 0;
        for (int row = values.start(sample); row < values.end(sample); row++) {
            count += holds.test(values.x()[row]) ? of(values, row) : 0;
        }
        return count;
    }

    public double count(DoublePredicate holds) {
        return IntStream.range(0, values.samples())
                .mapToDouble(sample -> count(values, sample, holds))
                .sum();
    }

    public long size() {
        return size;
    }

    /** The value at a rank counted from 0. */
    public double at(long rank) {
        if (ladder == null) {
            ladder = climb();
        }
        int found = Arrays.binarySearch(ladder.ends(), rank + 0.5);
        return ladder.heights()[Math.min(values.size() - 1, found >= 0 ? found : -found - 1)];
    }

    public double quantile(double probability) {
        return Quantiles.linear(size, probability, this::at);
    }

    private Ladder climb() {
        Ordering order = new Ordering(values.x(), 0, values.size());
        double[] weights = values.rowWeights();
        double stretch = (double) size / Arrays.stream(weights).sum();
        double[] ends = new double[values.size()];
        double sum = 0;
        for (int rank = 0; rank < ends.length; rank++) {
            sum += weights[order.row(rank)];
            ends[rank] = sum * stretch;
        }
        return new Ladder(order.sorted(), ends);
    }
}
