package org.redraw.engine.poisson;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.RandomStream;

/** Independent Poisson counts with mean 1. Twelve random bits settle all but about 1 in 600; those draw more. */
final class PoissonWeights {
    private static final int BITS = 12;
    private static final int SLOTS = 1 << BITS;
    private static final int PER_DRAW = Long.SIZE / BITS;
    private static final byte UNSETTLED = -1;

    /** Larger counts are rarer than a double can tell from never. */
    private static final int LARGEST = 18;

    private static final byte[] TABLE = table();

    private PoissonWeights() {}

    private static byte[] table() {
        byte[] table = new byte[SLOTS];
        for (int slot = 0; slot < SLOTS; slot++) {
            int count = quantile((double) slot / SLOTS);
            table[slot] = count == quantile((slot + 1.0) / SLOTS) ? (byte) count : UNSETTLED;
        }
        return table;
    }

    private static int quantile(double probability) {
        int count = 0;
        double term = 1 / Math.E;
        for (double cumulative = term; cumulative <= probability && count < LARGEST; cumulative += term) {
            term /= ++count;
        }
        return count;
    }

    /** The family of generators for a block of rows, counted from 0. */
    static RandomStream ofBlock(RandomStream stream, long block) {
        return stream.branch("block " + block);
    }

    static void fill(UniformRandomProvider random, double[] weights, int size) {
        for (int start = 0; start < size; start += PER_DRAW) {
            long bits = random.nextLong();
            int end = Math.min(size, start + PER_DRAW);
            for (int row = start; row < end; row++) {
                int slot = (int) bits & (SLOTS - 1);
                bits >>>= BITS;
                weights[row] = TABLE[slot] == UNSETTLED ? quantile((slot + random.nextDouble()) / SLOTS) : TABLE[slot];
            }
        }
    }

    /** The weights of rows by their keys alone, for one thread. A key's random bits serve five replicates in a row. */
    static final class Keyed {
        /** Odd, and without a pattern in its bits. */
        private static final long STRIDE = 0x9e3779b97f4a7c15L;

        private final long[] keys;
        private final long[] bits;
        private long draw = -1;

        Keyed(long[] keys, int size) {
            this.keys = keys;
            this.bits = new long[size];
        }

        /** The replicate is counted from 0 in the whole job. */
        void fill(long replicate, double[] weights) {
            if (draw != replicate / PER_DRAW) {
                draw = replicate / PER_DRAW;
                long step = (draw + 1) * STRIDE;
                for (int row = 0; row < bits.length; row++) {
                    bits[row] = RandomStream.mix(keys[row] + step);
                }
            }
            int shift = (int) (replicate % PER_DRAW) * BITS;
            for (int row = 0; row < bits.length; row++) {
                int count = TABLE[(int) (bits[row] >>> shift) & (SLOTS - 1)];
                weights[row] = count == UNSETTLED ? settle(bits[row], shift) : count;
            }
        }

        private static int settle(long bits, int shift) {
            double within = (double) (RandomStream.mix(bits + (shift + 1) * STRIDE) >>> 11) * 0x1p-53;
            return quantile(((int) ((bits >>> shift) & (SLOTS - 1)) + within) / SLOTS);
        }
    }

    /** The weights of rows that each stand for several, for one thread. They are Poisson with the count as the mean. */
    static final class Counted {
        /** The library's sampler ends near here, where the skewness is 3e-5 and a rounded normal draw serves as well. */
        private static final double LARGEST_MEAN = 1e9;

        private final DoubleSupplier[] samplers;
        private @Nullable UniformRandomProvider current;

        Counted(double[] counts) {
            UniformRandomProvider random = () -> Objects.requireNonNull(current).nextLong();
            Map<Double, DoubleSupplier> byMean = new HashMap<>();
            this.samplers = Arrays.stream(counts)
                    .mapToObj(count -> byMean.computeIfAbsent(count, mean -> sampler(mean, random)))
                    .toArray(DoubleSupplier[]::new);
        }

        private static DoubleSupplier sampler(double mean, UniformRandomProvider random) {
            if (mean > LARGEST_MEAN) {
                ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
                return () -> Math.rint(mean + Math.sqrt(mean) * normal.sample());
            }
            return mean == 0 ? () -> 0 : PoissonSampler.of(random, mean)::sample;
        }

        void fill(UniformRandomProvider random, double[] weights) {
            current = random;
            for (int row = 0; row < samplers.length; row++) {
                weights[row] = samplers[row].getAsDouble();
            }
        }
    }
}
