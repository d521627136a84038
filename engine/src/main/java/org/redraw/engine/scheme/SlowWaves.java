package org.redraw.engine.scheme;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.redraw.engine.math.Vectors;

/**
 * The slowest cosine waves of a series. Each one's square estimates the variance of the series' sum, as long as the wave
 * is slower than the series' memory; so the mean of a few has as many degrees of freedom.
 */
public final class SlowWaves {
    private static final int MOST = 24;
    private static final int FEWEST = 3;
    /** Where the very slowest waves stand out, only this many are free of the memory. */
    private static final int UNDER_DRIFT = 5;

    private static final double DRIFT_SIGNIFICANCE = 0.04;
    /** One wave is used for this many of the best blocks in the series. */
    private static final int BLOCKS_PER_WAVE = 8;

    private final double[] series;
    private final double[] squares;
    private final int memory;

    /** Takes at least two values. */
    public SlowWaves(double[] values) {
        double mean = Vectors.mean(values);
        this.series = Arrays.stream(values).map(value -> value - mean).toArray();
        this.memory = (int) Math.round(BlockLength.optimal(series, true));
        double[] sums = new double[Math.min(MOST, series.length - 1)];
        for (int row = 0; row < series.length; row++) {
            double first = Math.cos(Math.PI * (row + 0.5) / series.length);
            double previous = 1;
            double cosine = first;
            for (int wave = 0; wave < sums.length; wave++) {
                sums[wave] += cosine * series[row];
                double next = 2 * first * cosine - previous;
                previous = cosine;
                cosine = next;
            }
        }
        this.squares = Arrays.stream(sums).map(sum -> 2 * sum * sum).toArray();
    }

    /** The mean length of the stationary blocks that suit the series. */
    public int memory() {
        return memory;
    }

    /** How many waves to trust. */
    public int degreesOfFreedom() {
        int count = Math.max(FEWEST, series.length / (BLOCKS_PER_WAVE * memory));
        boolean drifts = exceeds(blockVariance(memory, true), DRIFT_SIGNIFICANCE);
        return Math.min(squares.length, drifts ? Math.min(count, UNDER_DRIFT) : count);
    }

    /** Of the series' sum, from this many waves. */
    public double variance(int waves) {
        return Arrays.stream(squares, 0, waves).sum() / waves;
    }

    /** Whether the slowest 4, 8 or 16 waves are too large for this variance of the sum. */
    public boolean exceeds(double variance, double significance) {
        return variance > 0
                && IntStream.of(4, 8, 16)
                        .filter(waves -> waves <= squares.length)
                        .anyMatch(waves -> Gamma.regularizedGammaQ(waves / 2.0, waves * variance(waves) / variance / 2)
                                < significance);
    }

    /** Of the sum of a block resample, but for what happens at the series' ends. */
    public double blockVariance(int length, boolean stationary) {
        double sum = 0;
        double recent = 0;
        for (int row = 0; row < series.length; row++) {
            if (stationary) {
                sum += series[row] * (series[row] + 2 * recent);
                recent = (1 - 1.0 / length) * (recent + series[row]);
            } else {
                recent += series[row] - (row < length ? 0 : series[row - length]);
                sum += recent * recent / length;
            }
        }
        return sum;
    }

    /** Whether blocks of this length miss much of the variance, by the waves or by the rule for their length. */
    public boolean outlasts(int length, boolean stationary, double significance) {
        double variance = blockVariance(length, stationary);
        return exceeds(variance, significance)
                || (2 * length < memory && blockVariance(memory, true) > 1.25 * variance);
    }
}
